UPDATE outage SET title = @title, ended = @ended WHERE ticket_id = @ticketId;

INSERT INTO outage (ticket_id, title, ended)
SELECT @ticketId, @title, @ended
WHERE NOT EXISTS (SELECT 1 FROM outage WHERE ticket_id = @ticketId);
