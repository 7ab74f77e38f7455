INSERT INTO api_call (key_hash, request_hash, answer, expires_at, person_id)
SELECT @keyHash, @requestHash, '', @expiresAt, @personId
WHERE NOT EXISTS (SELECT 1 FROM api_call WHERE key_hash = @keyHash);

SELECT request_hash, answer FROM api_call WHERE key_hash = @keyHash;
