CREATE PROCEDURE dbo.album_list
  @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT a.id, a.title, a.description,
    (SELECT COUNT(*) FROM dbo.stored_file WHERE holder = N'album' AND holder_id = a.id) AS pictures,
    (SELECT MIN(id) FROM dbo.stored_file WHERE holder = N'album' AND holder_id = a.id) AS cover_id
  FROM dbo.album AS a
  ORDER BY a.title_key
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;

  SELECT COUNT(*) AS total FROM dbo.album;
END
