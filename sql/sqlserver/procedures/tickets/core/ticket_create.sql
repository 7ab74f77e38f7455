CREATE PROCEDURE dbo.ticket_create
  @actorId int, @requesterId int, @subject nvarchar(255), @description nvarchar(max),
  @html nvarchar(max),
  @categoryId int, @priorityId int, @statusId int, @locationId int, @contactName nvarchar(201),
  @contactPhone nvarchar(50), @contactEmail nvarchar(254), @via nvarchar(120),
  @viaData nvarchar(max),
  @submission nvarchar(64), @followerIds nvarchar(max), @terms nvarchar(max),
  @dueAt datetime2(3), @alarmAt datetime2(3), @values dbo.value_list READONLY,
  @notifications dbo.notification_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @answers dbo.value_list;
  DECLARE @mail dbo.notification_list;
  INSERT @answers SELECT * FROM @values;
  INSERT @mail SELECT * FROM @notifications;

  IF NOT EXISTS (
    SELECT 1 FROM dbo.person
    WHERE id = @actorId AND active = 1 AND (id = @requesterId OR role <> N'employee')
  ) THROW 50001, 'not-allowed', 1;
  IF EXISTS (SELECT 1 FROM dbo.ticket_event WHERE submission = @submission)
    THROW 50001, 'repeated', 1;

  INSERT dbo.ticket (
    version, subject, requester_id, queue_id, category_id, priority_id, status_id, stage,
    location_id, contact_name, contact_phone, contact_email, created_at, updated_at, public_at,
    active_at, pauses, due_at, alarm_at, mail_key
  )
  SELECT 1, @subject, @requesterId, queue_id, id, @priorityId, @statusId, 1,
    @locationId, @contactName, @contactPhone, @contactEmail, @now, @now, @now,
    @now, N'', @dueAt, @alarmAt, CAST(NEWID() AS nvarchar(36))
  FROM dbo.list_item
  WHERE id = @categoryId AND list = N'category';
  IF @@ROWCOUNT = 0 THROW 50001, 'no-category', 1;
  DECLARE @ticketId int = SCOPE_IDENTITY();

  INSERT dbo.ticket_event (
    ticket_id, actor_id, via, via_data, kind, internal, body, html, submission, created_at
  )
  VALUES (@ticketId, @actorId, @via, @viaData, N'filed', 0, @description, @html, @submission, @now);
  DECLARE @eventId int = SCOPE_IDENTITY();

  INSERT dbo.ticket_value (ticket_id, field_id, value, value_key)
  SELECT @ticketId, a.field_id, a.value, a.value_key FROM @answers AS a;

  INSERT dbo.ticket_follower (ticket_id, person_id)
  SELECT @ticketId, CAST(value AS int) FROM OPENJSON(@followerIds);

  INSERT dbo.search_term (term, document_id)
  SELECT value, @ticketId FROM STRING_SPLIT(@terms, N' ') WHERE DATALENGTH(value) > 0;

  INSERT dbo.outbox (
    channel, template, person_id, address, ticket_id, event_id, data, created_at, due_at
  )
  SELECT m.channel, m.template, m.person_id, m.address,
    @ticketId, @eventId, m.data, @now, @now
  FROM @mail AS m;

  -- A first location is kept. A phone number is not, because colleagues read the profile.
  UPDATE dbo.person SET location_id = @locationId
  WHERE id = @requesterId AND id = @actorId AND source <> N'directory'
    AND location_id IS NULL AND @locationId IS NOT NULL;

  SELECT @ticketId AS id, @eventId AS event_id;

  COMMIT;
END
