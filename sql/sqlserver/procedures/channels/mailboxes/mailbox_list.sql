CREATE PROCEDURE dbo.mailbox_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, address, queue_id, active, account, secrets, position, skipped, failures, problem,
    checked_at
  FROM dbo.mailbox
  ORDER BY id;
END
