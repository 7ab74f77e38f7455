-- Makes a reply an update, and with @template mails those affected who can't see the ticket itself.
INSERT INTO outage_update (ticket_id, event_id)
SELECT @ticketId, @eventId WHERE @eventId IS NOT NULL;

INSERT INTO outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
SELECT @template, p.id, p.email, @ticketId, @eventId, CAST(@ticketId AS TEXT), @now, @now
FROM outage_person AS o
JOIN person AS p ON p.id = o.person_id
WHERE o.ticket_id = @ticketId AND @template IS NOT NULL AND p.active = 1 AND p.email <> ''
  AND NOT EXISTS (SELECT 1 FROM own_ticket WHERE person_id = p.id AND ticket_id = @ticketId);
