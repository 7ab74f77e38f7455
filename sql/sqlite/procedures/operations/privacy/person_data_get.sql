-- Their own tickets as they see them, and what they wrote anywhere else.
SELECT id, subject, contact_name, contact_phone, contact_email, rating, created_at
FROM ticket WHERE requester_id = @id ORDER BY id;

SELECT e.ticket_id, p.name AS author, e.body, e.html,
  iif(e.actor_id = @id, e.quoted, NULL) AS quoted, e.created_at
FROM ticket_event AS e
JOIN person AS p ON p.id = e.actor_id
WHERE e.body IS NOT NULL AND e.id IN (
  SELECT id FROM ticket_event WHERE actor_id = @id
  UNION ALL SELECT id FROM ticket_event
  WHERE internal = 0 AND ticket_id IN (SELECT id FROM ticket WHERE requester_id = @id)
)
ORDER BY e.ticket_id, e.created_at, e.id;

SELECT v.ticket_id, f.name AS field, v.value
FROM ticket_value AS v
JOIN ticket AS t ON t.id = v.ticket_id AND t.requester_id = @id
JOIN field AS f ON f.id = v.field_id AND f.visible = 1;

SELECT post_id, body, created_at FROM post_comment WHERE author_id = @id ORDER BY id;

SELECT ticket_id, state, comment FROM approval WHERE approver_id = @id ORDER BY id;

SELECT id, name, stored_as, scan FROM stored_file WHERE owner_id = @id ORDER BY id;
