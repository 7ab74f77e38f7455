CREATE PROCEDURE dbo.message_find
  @actorId int, @eventId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT ticket_id FROM dbo.visible_event WHERE person_id = @actorId AND id = @eventId;
END
