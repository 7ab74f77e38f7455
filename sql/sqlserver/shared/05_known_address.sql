-- Everyone's addresses, main and further. Someone who was merged away has none.
CREATE VIEW dbo.known_address AS
SELECT id AS person_id, email AS address, email_key AS address_key,
  CAST(N'main' AS nvarchar(30)) AS origin
FROM dbo.person WHERE email_key <> N''
UNION ALL
SELECT person_id, address, address_key, origin FROM dbo.person_address;
