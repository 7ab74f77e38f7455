CREATE PROCEDURE dbo.audit_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'audit-data' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item, data AS content
  FROM dbo.audit_entry WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'audit-summary', id, NULL, N'', summary
  FROM dbo.audit_entry WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'audit-detail', id, NULL, N'', detail
  FROM dbo.audit_entry WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM dbo.audit_entry WHERE id > @last;
END
