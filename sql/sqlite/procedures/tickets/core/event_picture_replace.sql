-- Has a message and its earlier versions show a copy of a picture instead.
UPDATE stored_file
SET holder = 'event', holder_id = @eventId, mail_part = 'placed',
  mail_digest = (SELECT s.mail_digest FROM stored_file AS s WHERE s.id = @fileId),
  unedited_digest = (SELECT s.unedited_digest FROM stored_file AS s WHERE s.id = @fileId)
WHERE id = @copyId;

UPDATE ticket_event
SET html = REPLACE(
  html, CONCAT('<img src="/files/', @fileId, '?'), CONCAT('<img src="/files/', @copyId, '?')
)
WHERE ticket_id = @ticketId AND (id = @eventId OR parent_id = @eventId);
