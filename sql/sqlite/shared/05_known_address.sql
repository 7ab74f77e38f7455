-- Everyone's addresses, main and further. Someone who was merged away has none.
CREATE VIEW known_address AS
SELECT id AS person_id, email AS address, email_key AS address_key, 'main' AS origin
FROM person WHERE email_key <> ''
UNION ALL
SELECT person_id, address, address_key, origin FROM person_address;
