CREATE PROCEDURE dbo.signature_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);
  DECLARE @signatures TABLE (id int PRIMARY KEY);
  INSERT @signatures (id) SELECT id FROM dbo.signature WHERE owner_id IN (SELECT id FROM @ids);

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'signature' AND holder_id IN (SELECT id FROM @signatures);
  DELETE dbo.stored_file WHERE holder = N'signature' AND holder_id IN (SELECT id FROM @signatures);
  DELETE dbo.signature WHERE owner_id IN (SELECT id FROM @ids);

  COMMIT;
END
