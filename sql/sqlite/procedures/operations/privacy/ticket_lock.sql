-- Makes a change that is under way on the ticket decide again, and a later one wait.
UPDATE ticket SET version = version + 1 WHERE id = @ticketId;

SELECT id FROM ticket WHERE id = @ticketId;
