SELECT t.id, t.external_id, t.subject, t.requester_id, t.assignee_id, t.queue_id,
  t.category_id, t.priority_id, t.status_id, t.created_at,
  iif(a.works = 1, t.updated_at, t.public_at) AS changed_at
FROM ticket AS t
CROSS JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
WHERE t.id > @afterId AND t.merged_into_id IS NULL
  AND (@isOpen IS NULL OR iif(t.stage = 0, 0, 1) = @isOpen)
  AND (@externalId IS NULL OR t.external_id = @externalId)
  AND (@changedSince IS NULL OR iif(a.works = 1, t.updated_at, t.public_at) >= @changedSince)
ORDER BY t.id LIMIT @take;
