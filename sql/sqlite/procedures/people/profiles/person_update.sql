-- Leaves alone a person whose details the directory owns.
SELECT refuse('login-taken') WHERE EXISTS (SELECT 1 FROM person WHERE login = @login AND id <> @id);
SELECT (SELECT COUNT(*) FROM person WHERE id = @id AND email_key <> @emailKey) AS "@moved";
SELECT refuse('email-taken')
WHERE @moved = 1
  AND EXISTS (SELECT 1 FROM known_address WHERE address_key = @emailKey AND person_id <> @id);

UPDATE person
SET login = @login, first_name = @firstName, last_name = @lastName, name = @name,
  search_key = @searchKey, email = @email, email_key = @emailKey, phone = @phone,
  location_id = @locationId, department = @department, title = @title,
  line_manager_id = @lineManagerId
WHERE id = @id AND source <> 'directory' AND merged_into_id IS NULL;

DELETE FROM person_address
WHERE person_id = @id AND address_key = (SELECT email_key FROM person WHERE id = @id);

-- Links that went to the old address stop working.
DELETE FROM link WHERE person_id = @id AND @moved = 1;
