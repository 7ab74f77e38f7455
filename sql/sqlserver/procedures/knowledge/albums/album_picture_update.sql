CREATE PROCEDURE dbo.album_picture_update
  @fileId int, @albumId int, @title nvarchar(255), @description nvarchar(2000)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.stored_file SET holder_id = @albumId, title = @title, description = @description
  WHERE id = @fileId AND holder = N'album' AND EXISTS (SELECT 1 FROM dbo.album WHERE id = @albumId);
  IF @@ROWCOUNT = 0 THROW 50001, 'no-album', 1;

  COMMIT;
END
