SELECT refuse('login-taken') WHERE EXISTS (SELECT 1 FROM person WHERE login = @login AND id <> @id);
SELECT refuse('email-taken')
WHERE @emailKey <> ''
  AND EXISTS (SELECT 1 FROM person WHERE email_key = @emailKey)
  AND NOT EXISTS (SELECT 1 FROM person WHERE email_key = @emailKey AND id = @id);

UPDATE person
SET login = @login, first_name = @firstName, last_name = @lastName, name = @name,
  search_key = @searchKey, email = @email, email_key = @emailKey, phone = @phone,
  location_id = @locationId
WHERE id = @id;
SELECT refuse('not-found') WHERE changes() = 0;
