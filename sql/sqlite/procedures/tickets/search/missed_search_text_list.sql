SELECT CAST(id AS TEXT) AS row_key, words AS content FROM missed_search
WHERE id > CAST(@after AS INTEGER) ORDER BY id LIMIT 500;
