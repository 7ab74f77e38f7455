SELECT refuse('not-found')
WHERE NOT EXISTS (SELECT 1 FROM person WHERE id = @personId AND merged_into_id IS NULL);
SELECT refuse('email-taken')
WHERE EXISTS (SELECT 1 FROM known_address WHERE address_key = @addressKey);

INSERT INTO person_address (address_key, address, person_id, origin)
VALUES (@addressKey, @address, @personId, @origin);
