-- The ticket gets no clock and no time of activity, so that no alarm or rule comes for it.
CREATE PROCEDURE dbo.ticket_import
  @externalId nvarchar(100), @submission nvarchar(64), @subject nvarchar(255), @requesterId int,
  @assigneeId int, @categoryId int, @priorityId int, @statusId int, @stage int, @locationId int,
  @createdAt datetime2(3), @updatedAt datetime2(3), @resolvedAt datetime2(3), @terms nvarchar(max),
  @tags dbo.text_list READONLY, @messages dbo.message_list READONLY, @values dbo.value_list READONLY
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @timeline dbo.message_list;
  DECLARE @answers dbo.value_list;
  DECLARE @labels dbo.text_list;
  INSERT @timeline SELECT * FROM @messages;
  INSERT @answers SELECT * FROM @values;
  INSERT @labels SELECT * FROM @tags;

  INSERT dbo.ticket (
    version, subject, requester_id, assignee_id, queue_id, category_id, priority_id, status_id,
    stage, location_id, contact_name, contact_phone, created_at, updated_at, public_at, resolved_at,
    external_id, mail_key
  )
  SELECT 1, @subject, p.id, @assigneeId, c.queue_id, c.id, @priorityId, @statusId, @stage,
    @locationId, p.name, p.phone, @createdAt, @updatedAt, @updatedAt, @resolvedAt, @externalId,
    CAST(NEWID() AS nvarchar(36))
  FROM dbo.list_item AS c
  JOIN dbo.person AS p ON p.id = @requesterId
  WHERE c.id = @categoryId;
  IF @@ROWCOUNT = 0 THROW 50001, 'no-category', 1;
  DECLARE @ticketId int = SCOPE_IDENTITY();

  INSERT dbo.ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
  SELECT @ticketId, m.actor_id, m.kind, IIF(m.kind = N'note', 1, 0), m.body,
    IIF(m.kind = N'filed', @submission, NULL), m.created_at
  FROM @timeline AS m
  ORDER BY m.position;

  INSERT dbo.ticket_value (ticket_id, field_id, value, value_key)
  SELECT @ticketId, a.field_id, a.value, a.value_key FROM @answers AS a;

  INSERT dbo.ticket_tag (ticket_id, tag) SELECT @ticketId, l.content FROM @labels AS l;

  INSERT dbo.search_term (term, document_id)
  SELECT value, @ticketId FROM STRING_SPLIT(@terms, N' ') WHERE DATALENGTH(value) > 0;

  COMMIT;
END
