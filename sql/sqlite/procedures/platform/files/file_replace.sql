-- Refuses if the file is no longer the one that was edited, so that no black-out is undone.
-- Without @actorId, the caller has checked the rights.
UPDATE stored_file
SET stored_as = @storedAs, name = @name, size = @size, format = @format, width = @width,
  height = @height, pages = @pages, original_width = @originalWidth,
  original_height = @originalHeight, scan = @scan, threat = @threat
WHERE id = @fileId AND stored_as = @wasStoredAs AND (@actorId IS NULL OR EXISTS (
  SELECT 1 FROM file_access WHERE person_id = @actorId AND file_id = @fileId AND edits = 1
));
SELECT refuse('file-changed') WHERE changes() = 0;
