-- One plan serves every filter, so the walk by number is first narrowed to where matches can be.
SELECT 0 AS "@first", 2147483647 AS "@last";
SELECT MIN(ticket_id) AS "@first", MAX(ticket_id) AS "@last" FROM own_ticket
WHERE person_id = @actorId AND ticket_id > @afterId
HAVING NOT EXISTS (SELECT 1 FROM worked_queue WHERE person_id = @actorId);
SELECT MIN(id) AS "@first", MAX(id) AS "@last" FROM ticket WHERE external_id = @externalId
HAVING @externalId IS NOT NULL;

SELECT t.id, t.external_id, t.subject, t.requester_id, t.assignee_id, t.queue_id,
  t.category_id, t.priority_id, t.status_id, t.created_at,
  iif(a.can_work = 1, t.updated_at, t.public_at) AS changed_at
FROM ticket AS t
CROSS JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
WHERE t.id BETWEEN max(@first, @afterId + 1) AND @last AND t.merged_into_id IS NULL
  AND (@isOpen IS NULL OR iif(t.stage = 0, 0, 1) = @isOpen)
  AND (@changedSince IS NULL OR iif(a.can_work = 1, t.updated_at, t.public_at) >= @changedSince)
ORDER BY t.id LIMIT @take;
