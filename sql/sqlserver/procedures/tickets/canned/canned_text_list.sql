CREATE PROCEDURE dbo.canned_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'canned-name' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item, name AS content
  FROM dbo.canned_reply WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'canned-body', id, NULL, N'', body
  FROM dbo.canned_reply WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'canned-html', id, NULL, N'', html
  FROM dbo.canned_reply WHERE id BETWEEN @first AND @last AND html IS NOT NULL;

  SELECT MIN(id) AS id FROM dbo.canned_reply WHERE id > @last;
END
