-- Makes a change that is under way on the ticket decide again, and a later one wait.
CREATE PROCEDURE dbo.ticket_lock
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.ticket SET version = version + 1 WHERE id = @ticketId;

  SELECT id FROM dbo.ticket WHERE id = @ticketId;
END
