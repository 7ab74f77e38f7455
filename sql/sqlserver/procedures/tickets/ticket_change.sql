-- One action: the ticket's new values, a message if there is one, the history and the mail.
CREATE PROCEDURE dbo.ticket_change
  @actorId int, @ticketId int, @version int, @categoryId int, @priorityId int, @statusId int,
  @isOpen bit, @assigneeId int, @messageKind nvarchar(30), @body nvarchar(max),
  @submission nvarchar(64), @isPublic bit, @changes dbo.change_list READONLY,
  @notices dbo.notice_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @history dbo.change_list;
  DECLARE @mail dbo.notice_list;
  INSERT @history SELECT * FROM @changes;
  INSERT @mail SELECT * FROM @notices;

  DECLARE @works int = (
    SELECT works FROM dbo.ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
  );
  IF @works IS NULL THROW 50001, 'not-found', 1;
  IF EXISTS (SELECT 1 FROM dbo.ticket_event WHERE submission = @submission)
    THROW 50001, 'repeated', 1;

  -- Those who don't work the ticket may reply and set its status, and nothing else.
  IF @works = 0 AND (@messageKind = N'note' OR EXISTS (
    SELECT 1 FROM dbo.ticket
    WHERE id = @ticketId AND version = @version
      AND (category_id <> @categoryId OR priority_id <> @priorityId
        OR COALESCE(assignee_id, 0) <> COALESCE(@assigneeId, 0))
  )) THROW 50001, 'not-allowed', 1;

  UPDATE dbo.ticket
  SET version = version + 1, category_id = @categoryId, priority_id = @priorityId,
    status_id = @statusId, is_open = @isOpen, assignee_id = @assigneeId,
    queue_id = (SELECT queue_id FROM dbo.list_item WHERE id = @categoryId),
    updated_at = @now, public_at = IIF(@isPublic = 1, @now, public_at)
  WHERE id = @ticketId AND version = @version;
  IF @@ROWCOUNT = 0 THROW 50001, 'stale', 1;

  INSERT dbo.ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
  SELECT @ticketId, @actorId, @messageKind, IIF(@messageKind = N'note', 1, 0), @body, @submission,
    @now
  WHERE @messageKind IS NOT NULL;
  DECLARE @eventId int = IIF(@messageKind IS NULL, NULL, SCOPE_IDENTITY());

  INSERT dbo.ticket_event (ticket_id, actor_id, kind, internal, old_value, new_value, created_at)
  SELECT @ticketId, @actorId, h.kind, h.internal,
    h.old_value, h.new_value, @now
  FROM @history AS h
  ORDER BY h.position;

  INSERT dbo.outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
  SELECT m.template, m.person_id, m.address, @ticketId, @eventId, m.data, @now, @now
  FROM @mail AS m;

  COMMIT;
END
