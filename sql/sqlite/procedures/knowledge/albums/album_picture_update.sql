UPDATE stored_file SET holder_id = @albumId, title = @title, description = @description
WHERE id = @fileId AND holder = 'album' AND EXISTS (SELECT 1 FROM album WHERE id = @albumId);
SELECT refuse('no-album') WHERE changes() = 0;
