-- One person's tickets, as far as the actor may see them; those waiting for that person first.
SELECT t.id, t.subject, t.status_id, s.name AS assignee_name, t.public_at,
  COUNT(*) OVER () AS total
FROM ticket AS t
JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
JOIN list_item AS status ON status.id = t.status_id
LEFT JOIN person AS s ON s.id = t.assignee_id
WHERE t.requester_id = @requesterId AND t.is_open = @isOpen
ORDER BY iif(status.state = 'waiting', 0, 1), t.public_at DESC, t.id DESC
LIMIT @take OFFSET @skip;
