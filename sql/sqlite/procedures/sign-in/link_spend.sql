-- Spends a link, and with it every other one for the same purpose and person.
SELECT (SELECT person_id FROM link WHERE token_hash = @tokenHash) AS "@personId";

DELETE FROM link WHERE token_hash = @tokenHash AND purpose = @purpose AND expires_at > @now;
SELECT refuse('link-spent') WHERE changes() = 0;

DELETE FROM link WHERE purpose = @purpose AND COALESCE(person_id, 0) = COALESCE(@personId, 0);
