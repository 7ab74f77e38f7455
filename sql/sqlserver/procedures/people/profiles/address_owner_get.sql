-- Whoever has the address itself; else the same without its +tag; else a contact who is known by
-- the same with some tag. A comma is the character after the plus sign.
CREATE PROCEDURE dbo.address_owner_get
  @addressKey nvarchar(600), @mailbox nvarchar(600), @domain nvarchar(600)
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @bare nvarchar(600) = @mailbox + @domain;
  DECLARE @low nvarchar(601) = @mailbox + N'+', @high nvarchar(601) = @mailbox + N',';

  SELECT TOP (1) p.id
  FROM (
    SELECT person_id, 1 AS closeness FROM dbo.known_address WHERE address_key = @addressKey
    UNION ALL
    SELECT person_id, 2 FROM dbo.known_address WHERE address_key = @bare
    UNION ALL
    SELECT person_id, 3 FROM dbo.known_address
    WHERE address_key > @low AND address_key < @high
      AND RIGHT(address_key, LEN(@domain)) COLLATE Latin1_General_BIN2 = @domain
  ) AS a
  JOIN dbo.person AS p ON p.id = a.person_id
  WHERE p.merged_into_id IS NULL AND (a.closeness < 3 OR p.source = N'contact')
  ORDER BY a.closeness, p.active DESC, p.id;
END
