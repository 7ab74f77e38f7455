-- Forgets that the rules for a new ticket have yet to run on this one.
CREATE PROCEDURE dbo.rule_run_drop
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.outbox WHERE ticket_id = @ticketId AND channel = N'rules' AND data LIKE N'%"filed"%';
END
