SELECT t.id, t.external_id, t.subject, r.login, r.name, r.email, s.login AS assignee_login,
  t.category_id, t.priority_id, t.status_id, t.location_id, t.created_at, t.updated_at,
  t.resolved_at
FROM ticket AS t
JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId AND a.can_work = 1
JOIN person AS r ON r.id = t.requester_id
LEFT JOIN person AS s ON s.id = t.assignee_id
WHERE t.id IN (SELECT value FROM json_each(@ids))
ORDER BY t.id;

SELECT e.ticket_id, e.kind, e.internal, e.body, p.login, p.name, e.created_at
FROM visible_event AS e
JOIN person AS p ON p.id = e.actor_id
WHERE e.person_id = @actorId AND e.body IS NOT NULL AND e.kind <> 'earlier'
  AND e.ticket_id IN (SELECT value FROM json_each(@ids))
ORDER BY e.created_at, e.id;

SELECT ticket_id, tag FROM ticket_tag
WHERE ticket_id IN (SELECT value FROM json_each(@ids))
ORDER BY ticket_id, tag;

SELECT ticket_id, field_id, value FROM ticket_value
WHERE ticket_id IN (SELECT value FROM json_each(@ids));
