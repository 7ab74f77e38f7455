-- When a closed ticket was closed, and the latest of its follow-ups that the actor can see.
SELECT (
  SELECT ticket_id FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
) AS "@id";

-- A move from one closed status to another is not a second closing.
SELECT (
  SELECT COALESCE(MAX(e.id), 0)
  FROM ticket_event AS e
  LEFT JOIN list_item AS s ON s.id = e.about_item_id
  WHERE e.ticket_id = @id AND e.kind = 'status' AND e.merged_from_id IS NULL
    AND COALESCE(s.state, '') <> 'closed'
) AS "@lastUnclosed";

-- A ticket that was imported closed has no history of it.
SELECT COALESCE(
  (
    SELECT MIN(created_at) FROM ticket_event
    WHERE ticket_id = @id AND kind = 'status' AND merged_from_id IS NULL AND id > @lastUnclosed
  ),
  resolved_at,
  updated_at
) AS closed_at
FROM ticket
WHERE id = @id;

SELECT a.ticket_id AS id
FROM ticket AS f
JOIN ticket_access AS a ON a.ticket_id = COALESCE(f.merged_into_id, f.id) AND a.person_id = @actorId
WHERE a.ticket_id <> @id
  AND f.follow_up_of IN (SELECT id FROM ticket WHERE id = @id OR merged_into_id = @id)
ORDER BY f.id DESC
LIMIT 1;
