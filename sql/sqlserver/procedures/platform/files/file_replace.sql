-- Refuses if the file is no longer the one that was edited, so that no black-out is undone.
-- Without @actorId, the caller has checked the rights.
CREATE PROCEDURE dbo.file_replace
  @actorId int, @fileId int, @wasStoredAs nvarchar(32), @storedAs nvarchar(32), @name nvarchar(255),
  @size int, @format nvarchar(30), @width int, @height int,
  @pages int, @originalWidth int, @scan nvarchar(30), @originalHeight int, @threat nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.stored_file
  SET stored_as = @storedAs, name = @name, size = @size, format = @format, width = @width,
    height = @height, pages = @pages, original_width = @originalWidth,
    original_height = @originalHeight, scan = @scan, threat = @threat
  WHERE id = @fileId AND stored_as = @wasStoredAs AND (@actorId IS NULL OR EXISTS (
    SELECT 1 FROM dbo.file_access WHERE person_id = @actorId AND file_id = @fileId AND edits = 1
  ));
  IF @@ROWCOUNT = 0 THROW 50001, 'file-changed', 1;

  COMMIT;
END
