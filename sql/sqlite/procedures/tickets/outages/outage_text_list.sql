SELECT 'outage' AS place, ticket_id AS id, ticket_id, '' AS item, title AS content FROM outage
WHERE ticket_id BETWEEN COALESCE(@ticketId, @first) AND COALESCE(@ticketId, @last);

SELECT MIN(ticket_id) AS id FROM outage WHERE ticket_id > @last;
