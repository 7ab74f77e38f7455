SELECT id, address, queue_id, active, account, secrets, position, skipped, failures, problem,
  checked_at
FROM mailbox
ORDER BY id;
