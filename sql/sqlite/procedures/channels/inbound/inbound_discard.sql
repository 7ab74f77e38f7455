-- Forgets one message, or automatic and blocked mail from before a time. The fingerprint stays.
DELETE FROM stored_file WHERE holder = 'mail' AND holder_id = @id;
UPDATE inbound_mail SET sender = '', subject = '', reason = '' WHERE id = @id;

UPDATE inbound_mail SET sender = '', subject = '', reason = ''
WHERE outcome IN ('auto-reply', 'bounce', 'blocked') AND created_at < @before AND reason <> '';
