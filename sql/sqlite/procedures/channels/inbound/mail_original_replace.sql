-- Refuses if it has been changed meanwhile, so that no other change is undone.
UPDATE stored_file SET stored_as = @storedAs, size = @size WHERE stored_as = @was;
SELECT refuse('file-changed') WHERE changes() = 0;
