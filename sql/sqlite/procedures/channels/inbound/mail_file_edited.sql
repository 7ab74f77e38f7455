UPDATE stored_file SET mail_edited = 1 WHERE id = @fileId;
