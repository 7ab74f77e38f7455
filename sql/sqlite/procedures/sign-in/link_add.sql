INSERT INTO link (token_hash, purpose, person_id, expires_at)
VALUES (@tokenHash, @purpose, @personId, @expiresAt);
