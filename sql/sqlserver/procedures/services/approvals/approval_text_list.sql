CREATE PROCEDURE dbo.approval_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT * FROM dbo.approval WHERE ticket_id = @ticketId
    UNION ALL SELECT * FROM dbo.approval WHERE id BETWEEN @first AND @last
  )
  SELECT N'question' AS place, id, ticket_id, N'' AS item, question AS content FROM chosen
  UNION ALL SELECT N'comment', id, ticket_id, N'', comment FROM chosen;

  SELECT MIN(id) AS id FROM dbo.approval WHERE id > @last;
END
