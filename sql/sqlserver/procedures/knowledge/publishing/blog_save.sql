-- Adds a blog when there is no @id.
CREATE PROCEDURE dbo.blog_save
  @id int, @ownerId int, @name nvarchar(100), @nameKey nvarchar(300), @description nvarchar(500),
  @moderated bit, @max int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (SELECT 1 FROM dbo.blog WHERE name_key = @nameKey AND id <> COALESCE(@id, 0))
    THROW 50001, 'name-taken', 1;
  IF @id IS NULL AND (SELECT COUNT(*) FROM dbo.blog WHERE owner_id = @ownerId) >= @max
    THROW 50001, 'too-many', 1;

  UPDATE dbo.blog
  SET name = @name, name_key = @nameKey, description = @description, moderated = @moderated
  WHERE id = @id;

  INSERT dbo.blog (owner_id, name, name_key, description, moderated)
  SELECT @ownerId, @name, @nameKey, @description, @moderated WHERE @id IS NULL;

  DECLARE @blogId int = COALESCE(@id, SCOPE_IDENTITY());
  SELECT @blogId AS id;

  COMMIT;
END
