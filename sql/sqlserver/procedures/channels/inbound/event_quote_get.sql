CREATE PROCEDURE dbo.event_quote_get
  @actorId int, @ticketId int, @eventId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT quoted, quoted_answers AS answers FROM dbo.visible_event
  WHERE person_id = @actorId AND ticket_id = @ticketId AND id = @eventId;
END
