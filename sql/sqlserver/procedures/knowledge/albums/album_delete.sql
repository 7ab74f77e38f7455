CREATE PROCEDURE dbo.album_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file WHERE holder = N'album' AND holder_id = @id;
  DELETE dbo.album WHERE id = @id;

  COMMIT;
END
