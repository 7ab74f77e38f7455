CREATE PROCEDURE dbo.album_neighbours_get
  @albumId int, @fileId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT MAX(IIF(id < @fileId, id, NULL)) AS previous_id,
    MIN(IIF(id > @fileId, id, NULL)) AS next_id
  FROM dbo.stored_file WHERE holder = N'album' AND holder_id = @albumId;
END
