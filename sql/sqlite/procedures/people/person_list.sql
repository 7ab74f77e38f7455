SELECT json_group_array(id) AS "@page", count(*) AS "@found" FROM (
  SELECT id FROM person
  WHERE id > 1 AND (@word1 IS NULL OR instr(search_key, @word1) > 0)
    AND (@word2 IS NULL OR instr(search_key, @word2) > 0)
    AND (@word3 IS NULL OR instr(search_key, @word3) > 0)
    AND (@role IS NULL OR role = @role) AND (@active IS NULL OR active = @active)
    AND (@department IS NULL OR department = @department)
    AND (@locationId IS NULL OR location_id = @locationId)
  ORDER BY search_key
  LIMIT @take OFFSET @skip
);

SELECT p.id, p.login, p.name, p.role, p.active, p.email, p.phone, p.department, p.title,
  p.location_id
FROM person AS p
WHERE p.id IN (SELECT value FROM json_each(@page))
ORDER BY p.search_key;

-- A first page that is not full needs no second look through everyone.
SELECT iif(@skip = 0 AND @found < @take, @found, (
  SELECT COUNT(*) FROM person
  WHERE id > 1 AND (@word1 IS NULL OR instr(search_key, @word1) > 0)
    AND (@word2 IS NULL OR instr(search_key, @word2) > 0)
    AND (@word3 IS NULL OR instr(search_key, @word3) > 0)
    AND (@role IS NULL OR role = @role) AND (@active IS NULL OR active = @active)
    AND (@department IS NULL OR department = @department)
    AND (@locationId IS NULL OR location_id = @locationId)
)) AS total;
