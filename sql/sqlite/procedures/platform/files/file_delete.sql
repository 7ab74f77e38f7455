DELETE FROM stored_file
WHERE id = @fileId AND EXISTS (
  SELECT 1 FROM file_access WHERE person_id = @actorId AND file_id = @fileId AND deletes = 1
);
