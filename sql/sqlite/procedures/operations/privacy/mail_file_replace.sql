-- Gives the file that is stored as @was new bytes. Without any, it discards the mail that it is of.
INSERT INTO erased_file (stored_as) SELECT stored_as FROM stored_file WHERE stored_as = @was;

UPDATE inbound_mail SET sender = '', subject = '', reason = ''
WHERE @storedAs IS NULL
  AND id IN (SELECT holder_id FROM stored_file WHERE stored_as = @was AND holder = 'mail');
DELETE FROM stored_file WHERE @storedAs IS NULL AND stored_as = @was;
UPDATE stored_file SET stored_as = @storedAs, size = @size WHERE stored_as = @was;

-- It may have been deleted meanwhile.
INSERT INTO erased_file (stored_as)
SELECT @storedAs
WHERE @storedAs IS NOT NULL
  AND NOT EXISTS (SELECT 1 FROM stored_file WHERE stored_as = @storedAs);
