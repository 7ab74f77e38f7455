UPDATE session SET person_id = @personId, data = @data, expires_at = @expiresAt
WHERE id_hash = @idHash;

INSERT INTO session (id_hash, person_id, data, expires_at)
SELECT @idHash, @personId, @data, @expiresAt
WHERE NOT EXISTS (SELECT 1 FROM session WHERE id_hash = @idHash);
