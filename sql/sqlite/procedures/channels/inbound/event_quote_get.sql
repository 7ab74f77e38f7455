SELECT quoted, quoted_answers AS answers FROM visible_event
WHERE person_id = @actorId AND ticket_id = @ticketId AND id = @eventId;
