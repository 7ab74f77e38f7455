SELECT p.id, p.login, p.name, p.role, p.active, p.email, hit.total
FROM (
  SELECT id, search_key, COUNT(*) OVER () AS total
  FROM person
  WHERE (@word1 IS NULL OR instr(search_key, @word1) > 0)
    AND (@word2 IS NULL OR instr(search_key, @word2) > 0)
    AND (@word3 IS NULL OR instr(search_key, @word3) > 0)
    AND (@role IS NULL OR role = @role)
    AND (@active IS NULL OR active = @active)
  ORDER BY search_key, id
  LIMIT @take OFFSET @skip
) AS hit
JOIN person AS p ON p.id = hit.id
ORDER BY hit.search_key, hit.id;
