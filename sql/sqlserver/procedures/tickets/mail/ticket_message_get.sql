-- What a mail to @actorId may say about a ticket and one of its messages.
CREATE PROCEDURE dbo.ticket_message_get
  @actorId int, @ticketId int, @eventId int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @visibleId int = (
    SELECT id FROM dbo.visible_event
    WHERE person_id = @actorId AND id = @eventId AND ticket_id = @ticketId AND kind <> N'withdrawn'
  );

  SELECT t.id, a.can_work, t.subject, t.requester_id, t.contact_name, s.name AS assignee_name,
    t.mail_key, t.created_at, e.kind, e.internal, e.body, e.html, m.message_id, m.thread_index,
    (SELECT COUNT(*) FROM dbo.ticket_event WHERE id = @eventId AND kind = N'withdrawn') AS withdrawn,
    (SELECT MIN(address) FROM dbo.mailbox WHERE queue_id = t.queue_id AND active = 1) AS reply_to
  FROM dbo.ticket_access AS a
  JOIN dbo.ticket AS t ON t.id = a.ticket_id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  LEFT JOIN dbo.ticket_event AS e ON e.id = @visibleId
  LEFT JOIN dbo.inbound_mail AS m ON m.ticket_id = t.id AND m.outcome = N'created'
  WHERE a.person_id = @actorId AND a.ticket_id = @ticketId;

  SELECT id, name, size, format, width, height, pages, original_width, scan, stored_as
  FROM dbo.stored_file
  WHERE id IN (
    SELECT id FROM dbo.stored_file
    WHERE holder = N'event' AND holder_id = @visibleId AND mail_part IS NULL
    -- A mail's picture may be held by its sender's earlier message.
    UNION ALL SELECT f.id
    FROM dbo.ticket_event AS m
    JOIN dbo.ticket_event AS e ON e.ticket_id = m.ticket_id AND (e.internal = 0 OR m.internal = 1)
    JOIN dbo.stored_file AS f ON f.holder = N'event' AND f.holder_id = e.id AND f.mail_part = N'placed'
    WHERE m.id = @visibleId AND CHARINDEX(CONCAT(N'<img src="/files/', f.id, N'?'), m.html) > 0
  )
  ORDER BY id;
END
