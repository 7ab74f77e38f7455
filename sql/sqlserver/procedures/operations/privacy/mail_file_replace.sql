-- Gives the file that is stored as @was new bytes. A .msg file is written anew as an .eml.
CREATE PROCEDURE dbo.mail_file_replace
  @was nvarchar(32), @storedAs nvarchar(32), @size int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.erased_file (stored_as) SELECT stored_as FROM dbo.stored_file WHERE stored_as = @was;
  UPDATE dbo.stored_file
  SET stored_as = @storedAs, size = @size,
    name = IIF(LOWER(name) LIKE N'%.msg', CONCAT(LEFT(name, LEN(name) - 3), N'eml'), name)
  WHERE stored_as = @was;

  -- It may have been deleted meanwhile.
  INSERT dbo.erased_file (stored_as)
  SELECT @storedAs WHERE NOT EXISTS (SELECT 1 FROM dbo.stored_file WHERE stored_as = @storedAs);

  COMMIT;
END
