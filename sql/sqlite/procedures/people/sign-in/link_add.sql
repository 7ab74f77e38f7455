INSERT INTO link (token_hash, purpose, person_id, email, expires_at)
VALUES (@tokenHash, @purpose, @personId, @email, @expiresAt);
