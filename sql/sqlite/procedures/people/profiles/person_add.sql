SELECT refuse('login-taken') WHERE EXISTS (SELECT 1 FROM person WHERE login = @login);
SELECT refuse('email-taken')
WHERE EXISTS (SELECT 1 FROM known_address WHERE address_key = @emailKey);

INSERT INTO person (
  login, role, active, source, first_name, last_name, name, search_key, email, email_key, phone,
  location_id, department, title, line_manager_id, password_hash, outside, created_at
)
VALUES (
  @login, @role, 1, @source, @firstName, @lastName, @name, @searchKey, @email, @emailKey, @phone,
  @locationId, @department, @title, @lineManagerId, @passwordHash, COALESCE(@outside, 0), @now
);
SELECT last_insert_rowid() AS "@id";

INSERT INTO queue_member (person_id, queue_id)
SELECT @id, id FROM queue
WHERE id IN (SELECT value FROM json_each(@queueIds)) AND @role <> 'employee';

SELECT @id AS id;
