CREATE PROCEDURE dbo.ticket_create
  @actorId int, @requesterId int, @subject nvarchar(255), @description nvarchar(max),
  @categoryId int, @priorityId int, @statusId int, @locationId int, @contactName nvarchar(201),
  @contactPhone nvarchar(50), @contactEmail nvarchar(254), @submission nvarchar(64),
  @notices dbo.notice_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @mail dbo.notice_list;
  INSERT @mail SELECT * FROM @notices;

  IF NOT EXISTS (
    SELECT 1 FROM dbo.person
    WHERE id = @actorId AND active = 1 AND (id = @requesterId OR role <> N'employee')
  ) THROW 50001, 'not-allowed', 1;

  -- A form that is sent twice leads to the ticket that it made the first time.
  DECLARE @earlierId int = (SELECT ticket_id FROM dbo.ticket_event WHERE submission = @submission);

  INSERT dbo.ticket (
    version, subject, requester_id, queue_id, category_id, priority_id, status_id, is_open,
    location_id, contact_name, contact_phone, contact_email, created_at, updated_at, public_at
  )
  SELECT 1, @subject, @requesterId, queue_id, id, @priorityId, @statusId, 1,
    @locationId, @contactName, @contactPhone, @contactEmail, @now, @now, @now
  FROM dbo.list_item
  WHERE id = @categoryId AND list = N'category' AND @earlierId IS NULL;
  DECLARE @ticketId int = IIF(@@ROWCOUNT = 1, SCOPE_IDENTITY(), NULL);
  IF COALESCE(@ticketId, @earlierId) IS NULL THROW 50001, 'no-category', 1;

  INSERT dbo.ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
  SELECT @ticketId, @actorId, N'filed', 0, @description, @submission, @now WHERE @earlierId IS NULL;
  DECLARE @eventId int = SCOPE_IDENTITY();

  INSERT dbo.outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
  SELECT m.template, m.person_id, m.address, @ticketId, @eventId, m.data, @now, @now
  FROM @mail AS m
  WHERE @earlierId IS NULL;

  -- What people tell us once, they are not asked again.
  UPDATE dbo.person SET phone = @contactPhone
  WHERE id = @requesterId AND id = @actorId AND phone = N'' AND @contactPhone <> N'';
  UPDATE dbo.person SET location_id = @locationId
  WHERE id = @requesterId AND id = @actorId AND location_id IS NULL AND @locationId IS NOT NULL;

  SELECT COALESCE(@ticketId, @earlierId) AS id;

  COMMIT;
END
