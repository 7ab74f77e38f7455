-- Moves what hangs on one ticket to another, and leaves the first as a signpost.
CREATE PROCEDURE dbo.ticket_merge
  @actorId int, @ticketId int, @version int, @targetId int, @statusId int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (
    SELECT COUNT(*) FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id IN (@ticketId, @targetId) AND can_work = 1
  ) <> 2 THROW 50001, 'not-found', 1;

  -- Says whose each event is, unless the ticket is one that several requesters share already.
  UPDATE dbo.ticket_event SET origin_id = ticket_id
  WHERE ticket_id IN (@ticketId, @targetId) AND origin_id IS NULL AND NOT EXISTS (
    SELECT 1
    FROM dbo.ticket AS t
    JOIN dbo.ticket AS m ON m.merged_into_id = t.id AND m.requester_id <> t.requester_id
    WHERE t.id = ticket_event.ticket_id
  );

  INSERT dbo.former_requester (ticket_id, person_id)
  SELECT @targetId, person_id FROM dbo.ticket_party WHERE ticket_id = @ticketId
  EXCEPT SELECT ticket_id, person_id FROM dbo.former_requester WHERE ticket_id = @targetId;

  UPDATE dbo.ticket
  SET merged_into_id = @targetId, stage = 3, status_id = @statusId, snoozed_until = NULL,
    due_at = NULL, alarm_at = NULL, subject = N'Merged', version = version + 1, updated_at = @now
  WHERE id = @ticketId AND version = @version;
  IF @@ROWCOUNT = 0 THROW 50001, 'stale', 1;
  UPDATE dbo.ticket SET merged_into_id = @targetId WHERE merged_into_id = @ticketId;

  UPDATE dbo.ticket_event SET ticket_id = @targetId, kind = IIF(kind = N'filed', N'reply', kind),
    merged_from_id = IIF(body IS NULL, COALESCE(merged_from_id, @ticketId), NULL)
  WHERE ticket_id = @ticketId;
  UPDATE dbo.outbox SET ticket_id = @targetId WHERE ticket_id = @ticketId;
  DELETE dbo.ticket_tag WHERE ticket_id = @ticketId;
  DELETE dbo.ticket_value WHERE ticket_id = @ticketId;

  INSERT dbo.ticket_link (ticket_id, other_id)
  SELECT @targetId, other_id FROM dbo.ticket_link
  WHERE ticket_id = @ticketId AND other_id <> @targetId
    AND other_id NOT IN (SELECT other_id FROM dbo.ticket_link WHERE ticket_id = @targetId);
  INSERT dbo.ticket_link (ticket_id, other_id)
  SELECT other_id, @targetId FROM dbo.ticket_link
  WHERE ticket_id = @targetId
    AND other_id NOT IN (SELECT ticket_id FROM dbo.ticket_link WHERE other_id = @targetId);
  DELETE dbo.ticket_link WHERE ticket_id = @ticketId OR other_id = @ticketId;

  COMMIT;
END
