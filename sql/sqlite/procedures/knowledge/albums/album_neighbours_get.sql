SELECT MAX(iif(id < @fileId, id, NULL)) AS previous_id, MIN(iif(id > @fileId, id, NULL)) AS next_id
FROM stored_file WHERE holder = 'album' AND holder_id = @albumId;
