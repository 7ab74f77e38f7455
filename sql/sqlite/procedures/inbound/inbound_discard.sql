-- Forgets one message, or automatic mail from before a time. The fingerprint stays.
UPDATE inbound_mail SET sender = '', subject = '', reason = ''
WHERE outcome IN ('held', 'auto-reply', 'bounce') AND reason <> ''
  AND (id = @id OR (outcome <> 'held' AND created_at < @before));
