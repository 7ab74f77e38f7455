CREATE PROCEDURE dbo.event_rewrite
  @actorId int, @eventId int, @body nvarchar(max), @quoted nvarchar(max), @oldValue nvarchar(400),
  @newValue nvarchar(400)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  -- The submission is a digest of the old words, so it goes too.
  UPDATE dbo.ticket_event
  SET body = @body, quoted = @quoted, old_value = @oldValue, new_value = @newValue,
    submission = NULL
  WHERE id = @eventId AND EXISTS (
    SELECT 1 FROM dbo.ticket_access AS a
    WHERE a.ticket_id = ticket_event.ticket_id AND a.person_id = @actorId AND a.works = 1
  );

  COMMIT;
END
