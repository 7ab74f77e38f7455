-- A page of the first of @filters, the size of each of the others, and the tally that sizes plain
-- ones. An assignee of 0 means unassigned.
SELECT json_group_array(queue_id) AS "@queueIds" FROM worked_queue WHERE person_id = @actorId;

-- Each order has its own branch, so that an index can give it.
FOR EACH ROW OF @filters
WITH matching AS NOT MATERIALIZED (
  SELECT * FROM ticket AS t
  WHERE +t.queue_id IN (SELECT value FROM json_each(@queueIds))
    AND (@stage IS NULL OR t.stage = @stage) AND +t.stage < 3
    AND (@assigneeId IS NULL OR COALESCE(t.assignee_id, 0) = @assigneeId)
    AND (@queueId IS NULL OR t.queue_id = @queueId)
    AND (@categoryId IS NULL OR t.category_id = @categoryId)
    AND (@priorityId IS NULL OR t.priority_id = @priorityId)
    AND (@statusId IS NULL OR t.status_id = @statusId)
    AND (@locationId IS NULL OR t.location_id = @locationId)
    AND (@filedFrom IS NULL OR unlikely(t.created_at >= @filedFrom))
    AND (@filedBefore IS NULL OR t.created_at < @filedBefore)
    AND (@resolvedFrom IS NULL OR unlikely(t.resolved_at >= @resolvedFrom))
    AND (@resolvedBefore IS NULL OR t.resolved_at < @resolvedBefore)
    AND (@dueBefore IS NULL OR t.due_at < @dueBefore)
    AND (
      @flag IS NULL
      OR (@flag = 'late-reply' AND t.reply_met = 0) OR (@flag = 'late' AND t.resolve_met = 0)
      OR (@flag = 'reopened' AND t.reopenings > 0)
      OR EXISTS (SELECT 1 FROM ticket_flag WHERE ticket_id = t.id AND flag = @flag)
    )
    AND (
      @followerId IS NULL
      OR t.id IN (SELECT ticket_id FROM ticket_follower WHERE person_id = @followerId)
    )
    AND (@tag IS NULL OR t.id IN (SELECT ticket_id FROM ticket_tag WHERE tag = @tag))
    AND (
      @fieldId IS NULL OR t.id IN (
        SELECT ticket_id FROM ticket_value WHERE field_id = @fieldId AND value_key = @fieldKey
      )
    )
    AND (
      @otherFieldId IS NULL OR t.id IN (
        SELECT ticket_id FROM ticket_value
        WHERE field_id = @otherFieldId AND value_key = @otherFieldKey
      )
    )
),
page AS (
  SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'updated'
    ORDER BY updated_at DESC, id DESC LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'quiet' ORDER BY updated_at, id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'newest' ORDER BY id DESC LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'oldest' AND id > @afterId
    ORDER BY id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'priority'
    ORDER BY (SELECT position FROM list_item WHERE id = priority_id), id LIMIT @take OFFSET @skip
  )
  UNION ALL SELECT * FROM (
    SELECT id FROM matching WHERE @sort = 'due'
    ORDER BY due_at NULLS LAST, id LIMIT @take OFFSET @skip
  )
)
SELECT iif(@position > 0, (SELECT COUNT(*) FROM matching), NULL) AS "@totals",
  iif(@position > 0, NULL, (SELECT json_group_array(id) FROM page)) AS "@pages"
OPTION (RECOMPILE);

SELECT t.id, t.subject, t.contact_name, s.name AS assignee_name, t.category_id, t.priority_id,
  t.status_id, t.updated_at, t.due_at,
  iif(t.stage = 0 OR v.seen_at >= t.updated_at, 0, 1) AS unread
FROM json_each(@pages ->> 0) AS page
CROSS JOIN ticket AS t ON t.id = page.value
LEFT JOIN person AS s ON s.id = t.assignee_id
LEFT JOIN ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
ORDER BY page.key;

SELECT key AS position, value AS total FROM json_each(@totals) WHERE key > 0;

SELECT stage, queue_id, assignee_id, total FROM ticket_tally
WHERE queue_id IN (SELECT queue_id FROM worked_queue WHERE person_id = @actorId) AND total > 0;
