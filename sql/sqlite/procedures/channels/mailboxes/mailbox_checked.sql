UPDATE mailbox
SET position = @position, problem = @problem, failures = iif(@problem IS NULL, 0, failures + 1),
  skipped = @skipped, checked_at = @now
WHERE id = @id AND account = @account;

SELECT failures FROM mailbox WHERE id = @id;
