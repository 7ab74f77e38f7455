-- One person's tickets, as far as the actor may see them; those waiting for that person first.
SELECT t.id, t.subject, t.requester_id, t.contact_name, t.status_id, s.name AS assignee_name,
  t.public_at, iif(COALESCE(v.seen_at, t.created_at) < t.public_at, 1, 0) AS unread,
  COUNT(*) OVER () AS total
FROM ticket AS t
JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
JOIN list_item AS status ON status.id = t.status_id
LEFT JOIN person AS s ON s.id = t.assignee_id
LEFT JOIN ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
WHERE t.id IN (SELECT ticket_id FROM own_ticket WHERE person_id = @personId)
  AND iif(t.stage = 2, 1, t.stage) = @isOpen
ORDER BY iif(status.state = 'waiting' AND t.requester_id = @personId, 0, 1), t.public_at DESC,
  t.id DESC
LIMIT @take OFFSET @skip;
