CREATE PROCEDURE dbo.quarantine_delete
  @fileId int, @storedAs nvarchar(32)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file
  WHERE id = @fileId AND stored_as = @storedAs AND scan IN (N'waiting', N'infected', N'unscannable');
  IF @@ROWCOUNT = 0 THROW 50001, 'file-changed', 1;

  COMMIT;
END
