-- What a person is known by, with those who were merged into them. Of the contact details on their
-- tickets, those that are on nobody else's.
SELECT id, name, login, email, phone, upn, oidc_name FROM person
WHERE id = @id OR merged_into_id = @id;

SELECT address FROM person_address
WHERE person_id IN (SELECT id FROM person WHERE id = @id OR merged_into_id = @id);

SELECT contact_email AS address FROM ticket WHERE requester_id = @id AND contact_email IS NOT NULL
EXCEPT SELECT contact_email FROM ticket WHERE requester_id <> @id AND contact_email IS NOT NULL;

SELECT contact_phone AS phone FROM ticket WHERE requester_id = @id
EXCEPT SELECT contact_phone FROM ticket WHERE requester_id <> @id;
