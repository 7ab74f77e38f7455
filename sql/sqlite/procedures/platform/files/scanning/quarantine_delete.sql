DELETE FROM stored_file
WHERE id = @fileId AND stored_as = @storedAs AND scan IN ('waiting', 'infected', 'unscannable');
SELECT refuse('file-changed') WHERE changes() = 0;
