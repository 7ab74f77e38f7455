UPDATE ticket_event SET quoted = @quoted WHERE id = @eventId;
