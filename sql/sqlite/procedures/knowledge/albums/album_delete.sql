DELETE FROM stored_file WHERE holder = 'album' AND holder_id = @id;
DELETE FROM album WHERE id = @id;
