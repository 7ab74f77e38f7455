-- A ticket that the actor works and those merged into it; then those that were split from them or
-- follow them up, as far as the actor works them too.
SELECT id, requester_id, created_at FROM ticket
WHERE (id = @ticketId OR merged_into_id = @ticketId) AND EXISTS (
  SELECT 1 FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId AND can_work = 1
);

SELECT DISTINCT d.id
FROM (
  SELECT COALESCE(merged_into_id, id) AS id FROM ticket
  WHERE split_from_id IN (SELECT id FROM ticket WHERE id = @ticketId OR merged_into_id = @ticketId)
  UNION ALL SELECT COALESCE(merged_into_id, id) FROM ticket
  WHERE follow_up_of IN (SELECT id FROM ticket WHERE id = @ticketId OR merged_into_id = @ticketId)
) AS d
WHERE EXISTS (
  SELECT 1 FROM ticket_access WHERE person_id = @actorId AND ticket_id = d.id AND can_work = 1
);
