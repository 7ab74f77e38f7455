-- Changing how a person signs in takes away the old way.
UPDATE person
SET source = @source, password_hash = NULL, totp_secret = NULL, windows_domain = NULL,
  oidc_subject = NULL, oidc_name = NULL, directory_guid = NULL, upn = NULL, directory_enabled = 1,
  outside = 0
WHERE id = @id;
UPDATE person_address SET origin = 'manager' WHERE person_id = @id AND origin = 'directory';
DELETE FROM link WHERE person_id = @id;
