-- The problems that can be read, of a ticket and of those that were merged into it.
CREATE PROCEDURE dbo.outage_list_of_ticket
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.ticket_id, o.title, o.ended,
    (SELECT COUNT(*) FROM dbo.outage_person WHERE ticket_id = o.ticket_id) AS affected
  FROM dbo.outage AS o
  JOIN dbo.ticket AS t ON t.id = o.ticket_id
  WHERE o.withdrawn = 0 AND (t.id = @ticketId OR t.merged_into_id = @ticketId)
  ORDER BY o.ticket_id DESC;
END
