-- Adds a mailbox when there is no @id. A changed account is read again from its start.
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
    secrets = @secrets, failures = 0, problem = NULL, checked_at = NULL,
    position = IIF(account = @account, position, N''),
    skipped = IIF(account = @account, skipped, N'[]')
  WHERE id = @id;

  INSERT dbo.mailbox (address, queue_id, active, account, secrets)
  SELECT @address, @queueId, @active, @account, @secrets WHERE @id IS NULL;

  COMMIT;
END
