SELECT id, channel, template, person_id, address, ticket_id, event_id, data, state, attempts,
  problem, created_at, due_at
FROM outbox
WHERE id = @id;
