-- Those of the candidates that the actor may open. A done ticket comes with its last answer.
SELECT t.id, t.external_id, t.subject, t.status_id,
  (
    SELECT substr(e.body, 1, 400) FROM ticket_event AS e
    WHERE e.ticket_id = t.id AND t.stage = 0 AND e.kind = 'reply' AND e.actor_id <> t.requester_id
    ORDER BY e.created_at DESC, e.id DESC LIMIT 1
  ) AS solution
FROM ticket AS t
JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
WHERE t.id IN (SELECT value FROM json_each(@ticketIds)) AND +t.stage < 3;

SELECT s.id, s.title, s.staff_only
FROM post AS s
JOIN post_access AS a ON a.post_id = s.id AND a.person_id = @actorId
WHERE s.id IN (SELECT value FROM json_each(@postIds)) AND s.published_at <= @now;
