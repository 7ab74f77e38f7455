UPDATE ticket_event SET kind = 'withdrawn', internal = 1
WHERE id = @eventId AND ticket_id = @ticketId AND actor_id = @actorId AND kind IN ('reply', 'note');
SELECT refuse('not-found') WHERE changes() = 0;
