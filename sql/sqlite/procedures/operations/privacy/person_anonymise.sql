-- Clears what is theirs by its key, not by its words. @postIds were drafted from their tickets.
SELECT refuse('active')
WHERE EXISTS (
  SELECT 1 FROM person WHERE active = 1 AND id IN (SELECT value FROM json_each(@personIds))
);

INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'draft' AND holder_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM stored_file
WHERE holder = 'draft' AND holder_id IN (SELECT value FROM json_each(@personIds));

DELETE FROM post_revision
WHERE post_id IN (SELECT value FROM json_each(@postIds))
  AND version < (SELECT p.version FROM post AS p WHERE p.id = post_revision.post_id);

UPDATE ticket_event
SET old_value = iif(new_value IS NULL, @alias, old_value),
  new_value = iif(new_value IS NULL, NULL, @alias)
WHERE about_person_id IN (SELECT value FROM json_each(@personIds));

DELETE FROM outbox WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM ticket_follower WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM session WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM link WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM recovery_code WHERE person_id IN (SELECT value FROM json_each(@personIds));
DELETE FROM person_address WHERE person_id IN (SELECT value FROM json_each(@personIds));

UPDATE person
SET source = 'contact', street = '', postcode = '', city = '', country = '',
  time_zone = NULL, away_until = NULL, password_hash = NULL, totp_secret = NULL,
  windows_domain = NULL, oidc_subject = NULL, oidc_name = NULL, upn = NULL, directory_guid = NULL
WHERE id IN (SELECT value FROM json_each(@personIds));
UPDATE person
SET login = '~former.' || id, first_name = @alias, last_name = '', name = @alias, department = '',
  title = ''
WHERE merged_into_id IS NOT NULL AND id IN (SELECT value FROM json_each(@personIds));
