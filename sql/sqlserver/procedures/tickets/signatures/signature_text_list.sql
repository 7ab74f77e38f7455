CREATE PROCEDURE dbo.signature_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'signature-body' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item,
    body AS content
  FROM dbo.signature WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'signature-html', id, NULL, N'', html
  FROM dbo.signature WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM dbo.signature WHERE id > @last;
END
