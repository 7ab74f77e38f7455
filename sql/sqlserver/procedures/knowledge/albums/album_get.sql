-- Without @albumId, the pictures of all albums.
CREATE PROCEDURE dbo.album_get
  @albumId int, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, title, description FROM dbo.album WHERE id = @albumId;

  SELECT id, name, title FROM dbo.stored_file
  WHERE holder = N'album'
    AND holder_id BETWEEN COALESCE(@albumId, 0) AND COALESCE(@albumId, 2147483647)
  ORDER BY holder_id, id
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;

  SELECT COUNT(*) AS total FROM dbo.stored_file
  WHERE holder = N'album'
    AND holder_id BETWEEN COALESCE(@albumId, 0) AND COALESCE(@albumId, 2147483647);
END
