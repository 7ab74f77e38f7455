SELECT key_hash AS row_key, answer AS content FROM api_call
WHERE key_hash > @after ORDER BY key_hash LIMIT 50;
