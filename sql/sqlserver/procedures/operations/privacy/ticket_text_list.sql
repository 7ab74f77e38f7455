-- The texts of the tickets from @first to @last, and the next ticket.
CREATE PROCEDURE dbo.ticket_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT place, id, ticket_id, item, content FROM dbo.stored_text
  WHERE ticket_id BETWEEN @first AND @last AND content IS NOT NULL;

  SELECT MIN(id) AS id FROM dbo.ticket WHERE id > @last;
END
