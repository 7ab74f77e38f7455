-- Makes a reply the description of a new ticket, in place of the copy that it was filed with.
UPDATE ticket_event SET ticket_id = @newTicketId, kind = 'filed', origin_id = NULL
WHERE id = @eventId AND ticket_id = @ticketId AND kind = 'reply';
SELECT refuse('not-found') WHERE changes() = 0;

UPDATE ticket_event SET ticket_id = @newTicketId, origin_id = NULL
WHERE ticket_id = @ticketId AND parent_id = @eventId;
UPDATE ticket SET split_from_id = @ticketId WHERE id = @newTicketId;
UPDATE outbox SET event_id = @eventId WHERE ticket_id = @newTicketId AND event_id = @copyId;
DELETE FROM ticket_event WHERE id = @copyId;
