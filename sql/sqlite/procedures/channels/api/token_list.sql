SELECT id, name, read_only, created_at FROM api_token WHERE person_id = @personId ORDER BY id;
