-- A mail that loses its sender or its original is discarded.
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE @place IN ('mail-sender', 'mail-file') AND holder = 'mail' AND holder_id = @id;
DELETE FROM stored_file
WHERE @place IN ('mail-sender', 'mail-file') AND holder = 'mail' AND holder_id = @id;
UPDATE inbound_mail SET sender = '', subject = '', reason = ''
WHERE @place IN ('mail-sender', 'mail-file') AND id = @id;
UPDATE inbound_mail SET message_id = '' WHERE @place IN ('mail-sender', 'mail-id') AND id = @id;
UPDATE inbound_mail SET subject = @content
WHERE @place = 'mail-subject' AND id = @id AND reason <> '';
UPDATE inbound_mail SET reason = @content
WHERE @place = 'mail-reason' AND id = @id AND reason <> '';
DELETE FROM sender_rule WHERE @place = 'sender-rule' AND id = @id;
