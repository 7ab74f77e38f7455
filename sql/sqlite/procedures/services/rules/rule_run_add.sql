INSERT INTO outbox (channel, template, person_id, address, ticket_id, data, created_at, due_at)
VALUES ('rules', '', @personId, '', @ticketId, @data, @now, @now);
