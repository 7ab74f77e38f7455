-- Gives the file that is stored as @was new bytes. A .msg file is written anew as an .eml.
INSERT INTO erased_file (stored_as) SELECT stored_as FROM stored_file WHERE stored_as = @was;
UPDATE stored_file
SET stored_as = @storedAs, size = @size,
  name = iif(name LIKE '%.msg', substr(name, 1, length(name) - 3) || 'eml', name)
WHERE stored_as = @was;

-- It may have been deleted meanwhile.
INSERT INTO erased_file (stored_as)
SELECT @storedAs WHERE NOT EXISTS (SELECT 1 FROM stored_file WHERE stored_as = @storedAs);
