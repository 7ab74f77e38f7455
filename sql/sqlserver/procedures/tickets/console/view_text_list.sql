CREATE PROCEDURE dbo.view_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'view-name' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item, name AS content
  FROM dbo.saved_view WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'view-query', id, NULL, N'', query
  FROM dbo.saved_view WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM dbo.saved_view WHERE id > @last;
END
