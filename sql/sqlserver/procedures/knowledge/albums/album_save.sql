-- Adds an album when there is no @id.
CREATE PROCEDURE dbo.album_save
  @id int, @title nvarchar(100), @titleKey nvarchar(300), @description nvarchar(2000), @max int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (SELECT 1 FROM dbo.album WHERE title_key = @titleKey AND id <> COALESCE(@id, 0))
    THROW 50001, 'name-taken', 1;
  IF @id IS NULL AND (SELECT COUNT(*) FROM dbo.album) >= @max THROW 50001, 'too-many', 1;

  UPDATE dbo.album SET title = @title, title_key = @titleKey, description = @description
  WHERE id = @id;

  INSERT dbo.album (title, title_key, description)
  SELECT @title, @titleKey, @description WHERE @id IS NULL;

  DECLARE @albumId int = COALESCE(@id, SCOPE_IDENTITY());
  SELECT @albumId AS id;

  COMMIT;
END
