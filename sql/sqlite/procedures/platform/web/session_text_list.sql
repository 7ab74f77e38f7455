SELECT id_hash AS row_key, data AS content FROM session
WHERE id_hash > @after AND data LIKE '%"held"%' ORDER BY id_hash LIMIT 50;
