-- Not if a manager has pointed the mailbox elsewhere meanwhile.
UPDATE mailbox SET secrets = @secrets WHERE id = @id AND account = @account;
