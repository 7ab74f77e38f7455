CREATE PROCEDURE dbo.outage_get
  @ticketId int, @personId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.title, o.ended,
    (SELECT COUNT(*) FROM dbo.outage_person WHERE ticket_id = o.ticket_id) AS affected,
    (
      SELECT COUNT(*) FROM dbo.outage_person WHERE ticket_id = o.ticket_id AND person_id = @personId
    ) AS joined
  FROM dbo.outage AS o
  WHERE o.ticket_id = @ticketId AND o.withdrawn = 0;

  SELECT TOP (100) e.id, e.body, e.created_at
  FROM dbo.outage_update AS u
  JOIN dbo.outage AS o ON o.ticket_id = u.ticket_id AND o.withdrawn = 0
  JOIN dbo.ticket_event AS e ON e.id = u.event_id
  WHERE u.ticket_id = @ticketId AND e.internal = 0
  ORDER BY e.id DESC;
END
