-- Adds a mailbox when there is no @id. It is read again from its start, which repeats nothing.
UPDATE mailbox
SET address = @address, queue_id = @queueId, active = @active, account = @account,
  secrets = @secrets, position = '', failures = 0, problem = NULL, checked_at = NULL
WHERE id = @id;

INSERT INTO mailbox (address, queue_id, active, account, secrets)
SELECT @address, @queueId, @active, @account, @secrets WHERE @id IS NULL;
