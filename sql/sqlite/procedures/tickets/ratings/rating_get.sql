SELECT rating AS score FROM ticket WHERE id = @ticketId AND rating IS NOT NULL;
