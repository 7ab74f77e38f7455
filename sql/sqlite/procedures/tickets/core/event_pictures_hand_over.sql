-- Gives each of these pictures to another message that shows it, if there is one.
UPDATE stored_file
SET holder_id = COALESCE((
  SELECT id FROM ticket_event
  WHERE ticket_id = @ticketId AND id <> @eventId AND COALESCE(parent_id, 0) <> @eventId
    AND instr(html, '<img src="/files/' || stored_file.id || '?') > 0
  ORDER BY internal, id LIMIT 1
), holder_id)
WHERE holder = 'event' AND holder_id = @eventId AND mail_part = 'placed'
  AND id IN (SELECT value FROM json_each(@fileIds));
