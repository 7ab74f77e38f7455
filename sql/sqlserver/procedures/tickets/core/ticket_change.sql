-- One action: the ticket's new values, a message if there is one, the history and the mail.
CREATE PROCEDURE dbo.ticket_change
  @actorId int, @ticketId int, @version int, @subject nvarchar(255), @categoryId int,
  @priorityId int, @statusId int, @assigneeId int, @stage int, @snoozedUntil datetime2(3),
  @messageKind nvarchar(30), @internal bit, @body nvarchar(max), @html nvarchar(max),
  @data nvarchar(max), @parentId int, @via nvarchar(120), @viaData nvarchar(max),
  @submission nvarchar(64), @terms nvarchar(max),
  @pauses nvarchar(max), @dueAt datetime2(3), @alarmAt datetime2(3), @alarms int, @replyMinutes int,
  @replyMet bit, @resolvedAt datetime2(3), @resolveMinutes int, @resolveMet bit, @reopenings int,
  @holds int, @isNews bit, @isPublic bit, @byPerson bit,
  @changes dbo.change_list READONLY, @values dbo.value_list READONLY,
  @notifications dbo.notification_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @history dbo.change_list;
  DECLARE @answers dbo.value_list;
  DECLARE @mail dbo.notification_list;
  INSERT @history SELECT * FROM @changes;
  INSERT @answers SELECT * FROM @values;
  INSERT @mail SELECT * FROM @notifications;

  DECLARE @canWork int = (
    SELECT can_work FROM dbo.ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
  );
  IF @canWork IS NULL THROW 50001, 'not-found', 1;
  IF EXISTS (SELECT 1 FROM dbo.ticket_event WHERE submission = @submission)
    THROW 50001, 'repeated', 1;

  -- Those who don't work the ticket may write, set its status and copy people in, and nothing else.
  IF @canWork = 0 AND (
    @internal = 1
    OR EXISTS (SELECT 1 FROM @answers AS a)
    OR EXISTS (
      SELECT 1 FROM @history AS h
      WHERE h.kind NOT IN (N'status', N'follower', N'woken') AND h.data IS NULL
    )
    OR EXISTS (
      SELECT 1 FROM dbo.ticket
      WHERE id = @ticketId AND version = @version
        AND (
          category_id <> @categoryId OR priority_id <> @priorityId
          OR COALESCE(assignee_id, 0) <> COALESCE(@assigneeId, 0)
        )
    )
  ) THROW 50001, 'not-allowed', 1;

  UPDATE dbo.ticket
  SET version = version + 1, subject = @subject, category_id = @categoryId,
    priority_id = @priorityId,
    status_id = @statusId, stage = @stage, snoozed_until = @snoozedUntil, assignee_id = @assigneeId,
    queue_id = (SELECT queue_id FROM dbo.list_item WHERE id = @categoryId),
    pauses = @pauses, due_at = @dueAt, alarm_at = @alarmAt, alarms = @alarms,
    reply_minutes = @replyMinutes, reply_met = @replyMet, resolved_at = @resolvedAt,
    resolve_minutes = @resolveMinutes, resolve_met = @resolveMet, reopenings = @reopenings,
    holds = @holds,
    updated_at = IIF(@isNews = 1, @now, updated_at),
    public_at = IIF(@isPublic = 1, @now, public_at),
    active_at = IIF(@byPerson = 1, @now, active_at)
  WHERE id = @ticketId AND version = @version;
  IF @@ROWCOUNT = 0 THROW 50001, 'stale', 1;

  INSERT dbo.ticket_event (
    ticket_id, actor_id, via, via_data, kind, internal, body, html, data, parent_id, submission,
    created_at
  )
  SELECT @ticketId, @actorId, @via, @viaData, @messageKind, @internal, @body, @html, @data,
    @parentId, @submission, @now
  WHERE @messageKind IS NOT NULL;
  DECLARE @eventId int = IIF(@messageKind IS NULL, NULL, SCOPE_IDENTITY());

  INSERT dbo.ticket_event (
    ticket_id, actor_id, via, via_data, kind, internal, old_value, new_value, data, minutes,
    about_person_id, about_item_id, about_ticket_id, created_at
  )
  SELECT @ticketId, @actorId, @via, @viaData, h.kind, h.internal,
    h.old_value, h.new_value, h.data, h.minutes,
    h.about_person_id, h.about_item_id, h.about_ticket_id, @now
  FROM @history AS h
  ORDER BY h.position;

  -- Tags and followers come and go as the history says.
  DELETE dbo.ticket_tag
  WHERE ticket_id = @ticketId AND tag IN (
    SELECT h.old_value FROM @history AS h WHERE h.kind = N'tag'
  );
  INSERT dbo.ticket_tag (ticket_id, tag)
  SELECT @ticketId, h.new_value FROM @history AS h
  WHERE h.kind = N'tag' AND h.new_value IS NOT NULL;

  DELETE dbo.ticket_follower
  WHERE ticket_id = @ticketId
    AND person_id IN (SELECT h.about_person_id FROM @history AS h WHERE h.kind = N'follower');
  INSERT dbo.ticket_follower (ticket_id, person_id)
  SELECT @ticketId, h.about_person_id FROM @history AS h
  WHERE h.kind = N'follower' AND h.new_value IS NOT NULL;

  DELETE dbo.ticket_value
  WHERE ticket_id = @ticketId AND field_id IN (SELECT a.field_id FROM @answers AS a);
  INSERT dbo.ticket_value (ticket_id, field_id, value, value_key)
  SELECT @ticketId, a.field_id, a.value, a.value_key FROM @answers AS a
  WHERE a.value <> N'';

  INSERT dbo.search_term (term, document_id)
  SELECT s.value, @ticketId FROM STRING_SPLIT(@terms, N' ') AS s
  WHERE DATALENGTH(s.value) > 0 AND NOT EXISTS (
    SELECT 1 FROM dbo.search_term
    WHERE document_id = @ticketId AND term = s.value COLLATE Latin1_General_BIN2
  );

  INSERT dbo.outbox (
    channel, template, person_id, address, ticket_id, event_id, data, created_at, due_at
  )
  SELECT m.channel, m.template, m.person_id, m.address,
    @ticketId, @eventId, m.data, @now, @now
  FROM @mail AS m;

  SELECT @eventId AS id;

  COMMIT;
END
