CREATE PROCEDURE dbo.rule_visit_set
  @ruleId int, @ticketId int, @activeAt datetime2(3), @unmetVersion int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.rule_visit WHERE ticket_id = @ticketId AND rule_id = @ruleId;
  INSERT dbo.rule_visit (ticket_id, rule_id, active_at, unmet_version)
  VALUES (@ticketId, @ruleId, @activeAt, @unmetVersion);

  COMMIT;
END
