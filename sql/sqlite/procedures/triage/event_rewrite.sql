-- The submission is a digest of the old words, so it goes too.
UPDATE ticket_event
SET body = @body, quoted = @quoted, old_value = @oldValue, new_value = @newValue,
  submission = NULL
WHERE id = @eventId AND EXISTS (
  SELECT 1 FROM ticket_access AS a
  WHERE a.ticket_id = ticket_event.ticket_id AND a.person_id = @actorId AND a.works = 1
);
