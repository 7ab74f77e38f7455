UPDATE ticket_event SET quoted = @quoted, quoted_answers = @answers WHERE id = @eventId;
