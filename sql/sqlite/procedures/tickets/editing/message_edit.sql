-- What the message was becomes an internal one, with the pictures that were taken out of it.
INSERT INTO ticket_event (
  ticket_id, actor_id, kind, internal, body, html, parent_id, origin_id, edited_at, created_at
)
SELECT ticket_id, actor_id, 'earlier', 1, body, html, id, origin_id, @now, created_at
FROM ticket_event
WHERE id = @eventId AND ticket_id = @ticketId AND actor_id = @actorId
  AND kind IN ('filed', 'reply', 'note');
SELECT refuse('not-found') WHERE changes() = 0;
SELECT last_insert_rowid() AS "@earlierId";

UPDATE stored_file SET holder_id = @earlierId
WHERE holder = 'event' AND holder_id = @eventId
  AND id IN (SELECT value FROM json_each(@takenOutIds));

UPDATE ticket_event SET body = @body, html = @html, edited_at = @now WHERE id = @eventId;
