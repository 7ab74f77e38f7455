-- The tickets that hold those which the people asked for; all that they took part in; and the
-- articles drafted from theirs. A copy is a draft that nobody has edited, or whose ticket has gone.
SELECT DISTINCT COALESCE(merged_into_id, id) AS id FROM ticket
WHERE requester_id IN (SELECT value FROM json_each(@personIds));

SELECT id FROM ticket WHERE requester_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT merged_into_id FROM ticket
WHERE merged_into_id IS NOT NULL AND requester_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT id FROM ticket WHERE assignee_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT ticket_id FROM ticket_event
WHERE actor_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT ticket_id FROM ticket_event
WHERE about_person_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT ticket_id FROM ticket_follower
WHERE person_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT ticket_id FROM former_requester
WHERE person_id IN (SELECT value FROM json_each(@personIds))
UNION SELECT ticket_id FROM approval WHERE approver_id IN (SELECT value FROM json_each(@personIds));

SELECT p.id, iif(p.published_at IS NULL AND (p.version = 1 OR t.id IS NULL), 1, 0) AS is_copy
FROM post AS p
LEFT JOIN ticket AS t ON t.id = p.ticket_id
WHERE COALESCE(t.requester_id, p.source_requester_id) IN (SELECT value FROM json_each(@personIds))
ORDER BY p.id;
