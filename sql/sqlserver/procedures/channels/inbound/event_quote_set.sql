CREATE PROCEDURE dbo.event_quote_set
  @eventId int, @quoted nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.ticket_event SET quoted = @quoted WHERE id = @eventId;
END
