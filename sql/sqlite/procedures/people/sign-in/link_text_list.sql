SELECT token_hash AS row_key, email AS content FROM link
WHERE token_hash > @after ORDER BY token_hash LIMIT 500;
