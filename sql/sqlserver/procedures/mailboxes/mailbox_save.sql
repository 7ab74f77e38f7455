-- Adds a mailbox when there is no @id. It is read again from its start, which repeats nothing.
CREATE PROCEDURE dbo.mailbox_save
  @id int, @address nvarchar(254), @queueId int, @active bit, @account nvarchar(max),
  @secrets nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.mailbox
  SET address = @address, queue_id = @queueId, active = @active, account = @account,
    secrets = @secrets, position = N'', failures = 0, problem = NULL, checked_at = NULL
  WHERE id = @id;

  INSERT dbo.mailbox (address, queue_id, active, account, secrets)
  SELECT @address, @queueId, @active, @account, @secrets WHERE @id IS NULL;

  COMMIT;
END
