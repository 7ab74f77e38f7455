-- Refuses if the file is no longer the one that was edited, so that no black-out is undone.
CREATE PROCEDURE dbo.file_replace
  @actorId int, @fileId int, @wasStoredAs nvarchar(32), @storedAs nvarchar(32), @name nvarchar(255),
  @size int, @format nvarchar(30), @width int, @height int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.stored_file
  SET stored_as = @storedAs, name = @name, size = @size, format = @format, width = @width,
    height = @height
  WHERE id = @fileId AND stored_as = @wasStoredAs AND EXISTS (
    SELECT 1 FROM dbo.file_access WHERE person_id = @actorId AND file_id = @fileId AND edits = 1
  );
  IF @@ROWCOUNT = 0 THROW 50001, 'file-changed', 1;

  COMMIT;
END
