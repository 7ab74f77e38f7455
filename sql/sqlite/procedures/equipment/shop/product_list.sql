SELECT id, category_id, kind, name, description, price, needs_approval, approver_id, approver_login,
  picture_id, COUNT(*) OVER () AS total
FROM product_card
WHERE deleted = 0 AND (@id IS NULL OR id = @id)
  AND (@categoryId IS NULL OR category_id = @categoryId)
  AND (@word1 IS NULL OR instr(search_key, @word1) > 0)
  AND (@word2 IS NULL OR instr(search_key, @word2) > 0)
  AND (@word3 IS NULL OR instr(search_key, @word3) > 0)
ORDER BY search_key, id
LIMIT @take OFFSET @skip;
