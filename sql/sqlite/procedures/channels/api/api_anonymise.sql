DELETE FROM api_token WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM api_call WHERE person_id IN (SELECT value FROM json_each(@personIds));
