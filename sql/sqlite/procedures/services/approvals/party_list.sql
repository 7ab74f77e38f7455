SELECT DISTINCT person_id AS id FROM ticket_party WHERE ticket_id = @ticketId;
