SELECT person_id, email FROM link
WHERE token_hash = @tokenHash AND purpose = @purpose AND expires_at > @now;
