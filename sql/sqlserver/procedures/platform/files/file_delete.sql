CREATE PROCEDURE dbo.file_delete
  @actorId int, @fileId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file
  WHERE id = @fileId AND EXISTS (
    SELECT 1 FROM dbo.file_access WHERE person_id = @actorId AND file_id = @fileId AND deletes = 1
  );

  COMMIT;
END
