CREATE PROCEDURE dbo.album_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'album-title' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item, title AS content
  FROM dbo.album WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'album-description', id, NULL, N'', description
  FROM dbo.album WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM dbo.album WHERE id > @last;
END
