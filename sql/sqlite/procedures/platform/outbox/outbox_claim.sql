-- Takes the item that has been due longest out of every other node's reach until @until.
SELECT (
  SELECT id FROM outbox
  WHERE channel = @channel AND state = 'waiting' AND due_at <= @now
  ORDER BY due_at, id LIMIT 1
) AS "@id";

UPDATE outbox SET claim = @claim, due_at = @until, attempts = attempts + 1
WHERE id = @id AND state = 'waiting' AND due_at <= @now;

SELECT id, channel, template, person_id, address, ticket_id, event_id, data, state, attempts,
  problem, created_at, due_at, (SELECT muted FROM person WHERE id = outbox.person_id) AS muted
FROM outbox
WHERE id = @id AND claim = @claim;
