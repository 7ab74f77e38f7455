UPDATE rate SET hits = hits - COALESCE(@hits, hits) WHERE key_hash = @keyHash;
DELETE FROM rate WHERE key_hash = @keyHash AND hits <= 0;
