-- Deadlines stay, but every alarm counts as announced, no rule finds a ticket idle, and no
-- approver is due a reminder.
CREATE PROCEDURE dbo.demo_silence
  @never datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket SET alarms = 15, alarm_at = NULL WHERE stage <> 0;
  UPDATE dbo.ticket SET active_at = NULL;
  UPDATE dbo.approval SET reminded_at = @never;

  COMMIT;
END
