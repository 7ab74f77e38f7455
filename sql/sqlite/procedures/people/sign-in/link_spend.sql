-- Spends a link, and with it every other one that does the same.
SELECT person_id AS "@personId", email AS "@email" FROM link WHERE token_hash = @tokenHash;

DELETE FROM link WHERE token_hash = @tokenHash AND purpose = @purpose AND expires_at > @now;
SELECT refuse('link-spent') WHERE changes() = 0;

DELETE FROM link
WHERE purpose = @purpose AND COALESCE(person_id, 0) = COALESCE(@personId, 0) AND email = @email;
