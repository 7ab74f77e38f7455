-- What the message was becomes an internal one, with the pictures that were taken out of it.
CREATE PROCEDURE dbo.message_edit
  @actorId int, @ticketId int, @eventId int, @body nvarchar(max), @html nvarchar(max),
  @takenOutIds nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.ticket_event (
    ticket_id, actor_id, kind, internal, body, html, parent_id, origin_id, edited_at, created_at
  )
  SELECT ticket_id, actor_id, N'earlier', 1, body, html, id, origin_id, @now, created_at
  FROM dbo.ticket_event
  WHERE id = @eventId AND ticket_id = @ticketId AND actor_id = @actorId
    AND kind IN (N'filed', N'reply', N'note');
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;
  DECLARE @earlierId int = SCOPE_IDENTITY();

  UPDATE dbo.stored_file SET holder_id = @earlierId
  WHERE holder = N'event' AND holder_id = @eventId
    AND id IN (SELECT CAST(value AS int) FROM OPENJSON(@takenOutIds));

  UPDATE dbo.ticket_event SET body = @body, html = @html, edited_at = @now WHERE id = @eventId;

  COMMIT;
END
