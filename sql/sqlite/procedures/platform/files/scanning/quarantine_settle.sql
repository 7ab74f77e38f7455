-- Refuses if the bytes or their state are no longer those that were judged.
UPDATE stored_file SET scan = @scan, threat = @threat
WHERE id = @fileId AND stored_as = @storedAs AND scan = @was;
SELECT refuse('file-changed') WHERE changes() = 0;
