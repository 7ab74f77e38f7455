-- Refuses if the file is no longer the one that was edited, so that no black-out is undone.
UPDATE stored_file
SET stored_as = @storedAs, name = @name, size = @size, format = @format, width = @width,
  height = @height
WHERE id = @fileId AND stored_as = @wasStoredAs AND EXISTS (
  SELECT 1 FROM file_access WHERE person_id = @actorId AND file_id = @fileId AND edits = 1
);
SELECT refuse('file-changed') WHERE changes() = 0;
