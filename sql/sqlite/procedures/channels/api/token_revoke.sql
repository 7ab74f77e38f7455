DELETE FROM api_token WHERE id = @id AND person_id = @personId;
