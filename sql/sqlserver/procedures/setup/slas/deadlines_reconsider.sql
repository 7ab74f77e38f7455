-- After a policy or a status has changed: the alarm job works out open tickets' deadlines again.
CREATE PROCEDURE dbo.deadlines_reconsider
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.ticket SET alarm_at = @now, version = version + 1
  WHERE stage IN (1, 2) AND pauses IS NOT NULL;
END
