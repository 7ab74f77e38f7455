-- Makes one item due now; without @id, all that wait or have failed. One being sent is left alone.
CREATE PROCEDURE dbo.outbox_retry
  @id int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.outbox SET state = N'waiting', due_at = @now, attempts = 0
  WHERE state IN (N'waiting', N'failed') AND claim IS NULL AND (@id IS NULL OR id = @id);
  SELECT @@ROWCOUNT AS items;

  COMMIT;
END
