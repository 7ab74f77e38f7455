CREATE PROCEDURE dbo.outage_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'outage' AS place, ticket_id AS id, ticket_id, N'' AS item, title AS content
  FROM dbo.outage
  WHERE ticket_id BETWEEN COALESCE(@ticketId, @first) AND COALESCE(@ticketId, @last);

  SELECT MIN(ticket_id) AS id FROM dbo.outage WHERE ticket_id > @last;
END
