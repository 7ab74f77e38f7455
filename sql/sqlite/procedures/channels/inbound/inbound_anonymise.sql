INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail
  WHERE sender_id IN (SELECT value FROM json_each(@personIds))
);
DELETE FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail
  WHERE sender_id IN (SELECT value FROM json_each(@personIds))
);
UPDATE inbound_mail
SET sender_id = NULL, sender = '', subject = '', reason = '', message_id = ''
WHERE sender_id IN (SELECT value FROM json_each(@personIds));

-- What they wrote on other people's tickets stays, but not the mail that it came in.
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'event' AND mail_part = 'original' AND holder_id IN (
  SELECT id FROM ticket_event WHERE actor_id IN (SELECT value FROM json_each(@personIds))
);
DELETE FROM stored_file
WHERE holder = 'event' AND mail_part = 'original' AND holder_id IN (
  SELECT id FROM ticket_event WHERE actor_id IN (SELECT value FROM json_each(@personIds))
);
