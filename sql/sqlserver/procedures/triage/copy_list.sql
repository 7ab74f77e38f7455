-- The texts outside its timeline that may repeat the words of a ticket, or of those merged into it;
-- and the automatic mail that came back about them.
CREATE PROCEDURE dbo.copy_list
  @actorId int, @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  IF NOT EXISTS (
    SELECT 1 FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id = @ticketId AND works = 1
  ) THROW 50001, 'not-allowed', 1;

  DECLARE @family TABLE (id int PRIMARY KEY);
  INSERT @family (id)
  SELECT id FROM dbo.ticket WHERE id = @ticketId OR merged_into_id = @ticketId;

  SELECT N'question' AS place, id, question AS content FROM dbo.approval WHERE ticket_id = @ticketId
  UNION ALL SELECT N'comment', id, comment FROM dbo.approval WHERE ticket_id = @ticketId
  UNION ALL SELECT N'delivery', id, delivery FROM dbo.shop_order WHERE ticket_id = @ticketId
  UNION ALL SELECT N'outage', ticket_id, title FROM dbo.outage
  WHERE ticket_id IN (SELECT id FROM @family)
  UNION ALL SELECT N'file', id, name FROM dbo.stored_file
  WHERE holder = N'event'
    AND holder_id IN (SELECT id FROM dbo.ticket_event WHERE ticket_id = @ticketId)
  UNION ALL SELECT N'problem', id, problem FROM dbo.outbox
  WHERE ticket_id = @ticketId AND problem IS NOT NULL
  UNION ALL SELECT N'held-subject', id, subject FROM dbo.inbound_mail
  WHERE ticket_id IN (SELECT id FROM @family) AND outcome = N'held'
  UNION ALL SELECT N'post-title', id, title FROM dbo.post
  WHERE ticket_id IN (SELECT id FROM @family)
  UNION ALL SELECT N'post-body', id, body FROM dbo.post
  WHERE ticket_id IN (SELECT id FROM @family)
  UNION ALL SELECT N'post-plain', id, plain FROM dbo.post
  WHERE ticket_id IN (SELECT id FROM @family)
  UNION ALL SELECT N'revision-title', id, title FROM dbo.post_revision
  WHERE post_id IN (SELECT id FROM dbo.post WHERE ticket_id IN (SELECT id FROM @family))
  UNION ALL SELECT N'revision-body', id, body FROM dbo.post_revision
  WHERE post_id IN (SELECT id FROM dbo.post WHERE ticket_id IN (SELECT id FROM @family));

  SELECT m.id, f.stored_as
  FROM dbo.inbound_mail AS m
  JOIN dbo.stored_file AS f ON f.holder = N'mail' AND f.holder_id = m.id
  WHERE m.ticket_id IN (SELECT id FROM @family) AND m.outcome IN (N'auto-reply', N'bounce');
END
