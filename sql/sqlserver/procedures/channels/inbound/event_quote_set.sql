CREATE PROCEDURE dbo.event_quote_set
  @eventId int, @quoted nvarchar(max), @answers nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.ticket_event SET quoted = @quoted, quoted_answers = @answers WHERE id = @eventId;
END
