-- Adds a mailbox when there is no @id. A changed account is read again from its start.
UPDATE mailbox
SET address = @address, queue_id = @queueId, active = @active, account = @account,
  secrets = @secrets, failures = 0, problem = NULL, checked_at = NULL,
  position = iif(account = @account, position, ''), skipped = iif(account = @account, skipped, '[]')
WHERE id = @id;

INSERT INTO mailbox (address, queue_id, active, account, secrets)
SELECT @address, @queueId, @active, @account, @secrets WHERE @id IS NULL;
