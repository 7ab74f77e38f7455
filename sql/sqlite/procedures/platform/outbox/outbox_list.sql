SELECT o.id, o.template, o.address, o.ticket_id, t.subject AS ticket_subject, o.state, o.attempts,
  o.problem, o.created_at
FROM outbox AS o
LEFT JOIN ticket AS t ON t.id = o.ticket_id
WHERE +o.channel = @channel AND (@state IS NULL OR o.state = @state)
ORDER BY o.id DESC
LIMIT @take OFFSET @skip;

SELECT state, COUNT(*) AS total FROM outbox WHERE channel = @channel GROUP BY state;
