-- The timeline comes newest first, and is left out when @take is 0.
SELECT t.id, t.version, a.works, t.subject, t.requester_id, r.login AS requester_login,
  r.name AS requester_name, t.contact_name, t.contact_phone,
  COALESCE(t.contact_email, r.email) AS contact_email, t.location_id, t.assignee_id,
  s.name AS assignee_name, t.queue_id, t.category_id, t.priority_id, t.status_id, t.created_at
FROM ticket_access AS a
JOIN ticket AS t ON t.id = a.ticket_id
JOIN person AS r ON r.id = t.requester_id
LEFT JOIN person AS s ON s.id = t.assignee_id
WHERE a.person_id = @actorId AND a.ticket_id = @ticketId;

SELECT e.id, e.actor_id, p.name AS actor_name, e.kind, e.internal, e.body, e.old_value,
  e.new_value, e.created_at
FROM visible_event AS e
LEFT JOIN person AS p ON p.id = e.actor_id
WHERE e.person_id = @actorId AND e.ticket_id = @ticketId AND @take > 0
ORDER BY e.created_at DESC, e.id DESC
LIMIT @take OFFSET @skip;
