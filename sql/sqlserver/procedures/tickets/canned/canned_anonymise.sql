CREATE PROCEDURE dbo.canned_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  DELETE dbo.canned_reply WHERE shared = 0 AND owner_id IN (SELECT id FROM @ids);

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'canned' AND holder_id NOT IN (SELECT id FROM dbo.canned_reply);
  DELETE dbo.stored_file
  WHERE holder = N'canned' AND holder_id NOT IN (SELECT id FROM dbo.canned_reply);

  COMMIT;
END
