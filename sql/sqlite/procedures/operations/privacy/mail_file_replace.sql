-- Gives the file that is stored as @was new bytes.
INSERT INTO erased_file (stored_as) SELECT stored_as FROM stored_file WHERE stored_as = @was;
UPDATE stored_file SET stored_as = @storedAs, size = @size WHERE stored_as = @was;

-- It may have been deleted meanwhile.
INSERT INTO erased_file (stored_as)
SELECT @storedAs WHERE NOT EXISTS (SELECT 1 FROM stored_file WHERE stored_as = @storedAs);
