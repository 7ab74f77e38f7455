-- Without a body, there is no signature any more. Of its pictures, @keptIds stay.
CREATE PROCEDURE dbo.signature_set
  @ownerId int, @body nvarchar(max), @html nvarchar(max), @keptIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file
  WHERE holder = N'signature'
    AND holder_id IN (SELECT id FROM dbo.signature WHERE owner_id = @ownerId)
    AND id NOT IN (SELECT CAST(value AS int) FROM OPENJSON(@keptIds));
  DELETE dbo.signature WHERE owner_id = @ownerId AND @body IS NULL;

  UPDATE dbo.signature SET body = @body, html = @html WHERE owner_id = @ownerId;
  INSERT dbo.signature (owner_id, body, html)
  SELECT @ownerId, @body, @html
  WHERE @body IS NOT NULL AND NOT EXISTS (SELECT 1 FROM dbo.signature WHERE owner_id = @ownerId);

  SELECT id FROM dbo.signature WHERE owner_id = @ownerId;

  COMMIT;
END
