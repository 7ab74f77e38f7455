SELECT refuse('too-many')
WHERE (SELECT COUNT(*) FROM api_token WHERE person_id = @personId) >= @max;

INSERT INTO api_token (person_id, token_hash, name, read_only, created_at)
VALUES (@personId, @tokenHash, @name, @readOnly, @now);
