SELECT id, name, description, kind, category_id, price, needs_approval
FROM product
WHERE id > @afterId AND deleted = 0
ORDER BY id LIMIT @take;
