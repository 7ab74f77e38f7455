DELETE FROM mailbox WHERE id = @id;
