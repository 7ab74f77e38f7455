-- Mail that is held may be a request, so it stays until a manager has decided.
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail
  WHERE outcome <> 'held' AND ticket_id IN (SELECT value FROM json_each(@ticketIds))
);
DELETE FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail
  WHERE outcome <> 'held' AND ticket_id IN (SELECT value FROM json_each(@ticketIds))
);
UPDATE inbound_mail SET sender_id = NULL, sender = '', subject = '', reason = ''
WHERE outcome <> 'held' AND ticket_id IN (SELECT value FROM json_each(@ticketIds));
UPDATE inbound_mail SET ticket_id = NULL
WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
