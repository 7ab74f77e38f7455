-- What a mail to @actorId may say about a ticket and one of its messages.
CREATE PROCEDURE dbo.ticket_message_get
  @actorId int, @ticketId int, @eventId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, a.works, t.subject, t.requester_id, t.contact_name, s.name AS assignee_name,
    e.kind, e.body
  FROM dbo.ticket_access AS a
  JOIN dbo.ticket AS t ON t.id = a.ticket_id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  LEFT JOIN (
    SELECT ticket_id, kind, body FROM dbo.visible_event WHERE person_id = @actorId AND id = @eventId
  ) AS e ON e.ticket_id = t.id
  WHERE a.person_id = @actorId AND a.ticket_id = @ticketId;
END
