DELETE FROM stored_file WHERE holder = 'canned' AND holder_id = @id;
DELETE FROM canned_reply WHERE id = @id;
