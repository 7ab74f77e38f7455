-- A page of one filter, the size of each filter in @counted, and the tally that sizes plain ones.
-- An assignee of 0 means unassigned. Without @stage, the order is by number.
SELECT json_group_array(queue_id) AS "@queueIds" FROM worked_queue WHERE person_id = @actorId;

-- A statement is planned once, so each order has its own branch, which its own index serves.
WITH matching AS NOT MATERIALIZED (
  SELECT * FROM ticket AS t
  WHERE +t.queue_id IN (SELECT value FROM json_each(@queueIds))
    AND (@assigneeId IS NULL OR COALESCE(t.assignee_id, 0) = @assigneeId)
    AND (@queueId IS NULL OR t.queue_id = @queueId)
    AND (@categoryId IS NULL OR t.category_id = @categoryId)
    AND (@priorityId IS NULL OR t.priority_id = @priorityId)
    AND (@statusId IS NULL OR t.status_id = @statusId)
    AND (@locationId IS NULL OR t.location_id = @locationId)
    AND (@filedFrom IS NULL OR t.created_at >= @filedFrom)
    AND (@filedBefore IS NULL OR t.created_at < @filedBefore)
    AND (@resolvedFrom IS NULL OR t.resolved_at >= @resolvedFrom)
    AND (@resolvedBefore IS NULL OR t.resolved_at < @resolvedBefore)
    AND (@dueBefore IS NULL OR t.due_at < @dueBefore)
    AND (@flag IS NULL
      OR (@flag = 'late-reply' AND t.reply_met = 0) OR (@flag = 'late' AND t.resolve_met = 0)
      OR (@flag = 'reopened' AND t.reopenings > 0) OR (@flag = 'rated' AND t.rating > 0)
      OR (@flag = 'unhappy' AND t.rating < 3))
    AND (@followerId IS NULL OR EXISTS (
      SELECT 1 FROM ticket_follower WHERE ticket_id = t.id AND person_id = @followerId
    ))
    AND (@tag IS NULL OR EXISTS (SELECT 1 FROM ticket_tag WHERE ticket_id = t.id AND tag = @tag))
    AND (@fieldId IS NULL OR EXISTS (
      SELECT 1 FROM ticket_value
      WHERE ticket_id = t.id AND field_id = @fieldId AND value_key = @fieldKey
    ))
    AND (@otherFieldId IS NULL OR EXISTS (
      SELECT 1 FROM ticket_value
      WHERE ticket_id = t.id AND field_id = @otherFieldId AND value_key = @otherFieldKey
    ))
)
SELECT json_group_array(id) AS "@page" FROM (
  SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'updated'
    ORDER BY updated_at DESC, id DESC LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'quiet'
    ORDER BY updated_at, id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'newest'
    ORDER BY id DESC LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'oldest' AND id > @afterId
    ORDER BY id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'priority'
    ORDER BY (SELECT position FROM list_item WHERE id = priority_id), id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE stage = @stage AND @sort = 'due'
    ORDER BY due_at NULLS LAST, id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @stage IS NULL AND +stage < 3 AND @sort = 'newest'
    ORDER BY id DESC LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @stage IS NULL AND +stage < 3 AND @sort = 'oldest'
      AND id > @afterId
    ORDER BY id LIMIT @take OFFSET @skip
  )
);

SELECT t.id, t.subject, t.contact_name, s.name AS assignee_name, t.category_id, t.priority_id,
  t.status_id, t.updated_at, t.due_at,
  iif(t.stage = 0 OR v.seen_at >= t.updated_at, 0, 1) AS unread
FROM json_each(@page) AS page
CROSS JOIN ticket AS t ON t.id = page.value
LEFT JOIN person AS s ON s.id = t.assignee_id
LEFT JOIN ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
ORDER BY page.key;

WITH f AS MATERIALIZED (
  SELECT value ->> 'position' AS position, value ->> 'stage' AS stage,
    value ->> 'assigneeId' AS assignee_id, value ->> 'queueId' AS queue_id,
    value ->> 'categoryId' AS category_id, value ->> 'priorityId' AS priority_id,
    value ->> 'statusId' AS status_id, value ->> 'locationId' AS location_id,
    value ->> 'followerId' AS follower_id, value ->> 'tag' AS tag,
    value ->> 'fieldId' AS field_id, value ->> 'fieldKey' AS field_key,
    value ->> 'otherFieldId' AS other_field_id,
    value ->> 'otherFieldKey' AS other_field_key, value ->> 'filedFrom' AS filed_from,
    value ->> 'filedBefore' AS filed_before, value ->> 'resolvedFrom' AS resolved_from,
    value ->> 'resolvedBefore' AS resolved_before, value ->> 'dueBefore' AS due_before,
    value ->> 'flag' AS flag
  FROM json_each(@counted)
)
SELECT f.position, (
  SELECT COUNT(*) FROM ticket AS t
  WHERE +t.queue_id IN (SELECT value FROM json_each(@queueIds))
    AND t.stage BETWEEN COALESCE(f.stage, 0) AND COALESCE(f.stage, 2)
    AND (f.assignee_id IS NULL OR COALESCE(t.assignee_id, 0) = f.assignee_id)
    AND (f.queue_id IS NULL OR t.queue_id = f.queue_id)
    AND (f.category_id IS NULL OR t.category_id = f.category_id)
    AND (f.priority_id IS NULL OR t.priority_id = f.priority_id)
    AND (f.status_id IS NULL OR t.status_id = f.status_id)
    AND (f.location_id IS NULL OR t.location_id = f.location_id)
    AND (f.filed_from IS NULL OR t.created_at >= f.filed_from)
    AND (f.filed_before IS NULL OR t.created_at < f.filed_before)
    AND (f.resolved_from IS NULL OR t.resolved_at >= f.resolved_from)
    AND (f.resolved_before IS NULL OR t.resolved_at < f.resolved_before)
    AND (f.due_before IS NULL OR t.due_at < f.due_before)
    AND (f.flag IS NULL
      OR (f.flag = 'late-reply' AND t.reply_met = 0) OR (f.flag = 'late' AND t.resolve_met = 0)
      OR (f.flag = 'reopened' AND t.reopenings > 0) OR (f.flag = 'rated' AND t.rating > 0)
      OR (f.flag = 'unhappy' AND t.rating < 3))
    AND (f.follower_id IS NULL OR EXISTS (
      SELECT 1 FROM ticket_follower WHERE ticket_id = t.id AND person_id = f.follower_id
    ))
    AND (f.tag IS NULL OR EXISTS (SELECT 1 FROM ticket_tag WHERE ticket_id = t.id AND tag = f.tag))
    AND (f.field_id IS NULL OR EXISTS (
      SELECT 1 FROM ticket_value
      WHERE ticket_id = t.id AND field_id = f.field_id AND value_key = f.field_key
    ))
    AND (f.other_field_id IS NULL OR EXISTS (
      SELECT 1 FROM ticket_value
      WHERE ticket_id = t.id AND field_id = f.other_field_id AND value_key = f.other_field_key
    ))
) AS total
FROM f;

SELECT stage, queue_id, assignee_id, total FROM ticket_tally
WHERE queue_id IN (SELECT queue_id FROM worked_queue WHERE person_id = @actorId) AND total > 0;
