-- Has idle rules look again at the tickets that did not meet their conditions.
CREATE PROCEDURE dbo.rule_visit_reset
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.rule_visit WHERE unmet_version IS NOT NULL;
END
