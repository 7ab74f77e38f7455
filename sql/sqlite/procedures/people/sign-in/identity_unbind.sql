-- Also ends whatever the wrong person may have opened. A Windows account is taken only from a row
-- that was merged away, whose login then becomes @login.
UPDATE person SET oidc_subject = NULL, oidc_name = NULL WHERE id = @id AND @kind = 'openid';
UPDATE person
SET source = 'external', login = @login, windows_domain = NULL, directory_guid = NULL, upn = NULL
WHERE id = @id AND @kind = 'windows' AND merged_into_id IS NOT NULL;

DELETE FROM session
WHERE person_id IN (SELECT COALESCE(merged_into_id, id) FROM person WHERE id = @id);
DELETE FROM api_token
WHERE person_id IN (SELECT COALESCE(merged_into_id, id) FROM person WHERE id = @id);
