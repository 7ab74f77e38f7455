DELETE FROM canned_reply WHERE id = @id;
