-- Forgets that the rules for a new ticket have yet to run on this one.
DELETE FROM outbox WHERE ticket_id = @ticketId AND channel = 'rules' AND data LIKE '%"filed"%';
