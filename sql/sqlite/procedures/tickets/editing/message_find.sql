SELECT ticket_id FROM visible_event WHERE person_id = @actorId AND id = @eventId;
