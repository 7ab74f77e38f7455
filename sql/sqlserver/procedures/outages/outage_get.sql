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
  WHERE o.ticket_id = @ticketId;

  SELECT TOP (100) e.id, e.body, e.created_at
  FROM dbo.outage_update AS u
  JOIN dbo.ticket_event AS e ON e.id = u.event_id
  WHERE u.ticket_id = @ticketId AND e.internal = 0
  ORDER BY e.id DESC;
END
