CREATE PROCEDURE dbo.address_add
  @personId int, @address nvarchar(254), @addressKey nvarchar(600), @origin nvarchar(30)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'people', 'Exclusive', 'Transaction';

  IF NOT EXISTS (SELECT 1 FROM dbo.person WHERE id = @personId AND merged_into_id IS NULL)
    THROW 50001, 'not-found', 1;
  IF EXISTS (SELECT 1 FROM dbo.known_address WHERE address_key = @addressKey)
    THROW 50001, 'email-taken', 1;

  INSERT dbo.person_address (address_key, address, person_id, origin)
  VALUES (@addressKey, @address, @personId, @origin);

  COMMIT;
END
