-- Counts of alike tickets, from which the program works out each figure for each group.
SELECT refuse('not-found')
WHERE NOT EXISTS (SELECT 1 FROM person WHERE id = @actorId AND role = 'manager' AND active = 1);

SELECT item_id, answer, reply_minutes AS minutes, reply_met AS met, COUNT(*) AS total
FROM (
  SELECT t.reply_minutes, t.reply_met,
    CASE @by
      WHEN 'queue' THEN t.queue_id WHEN 'category' THEN t.category_id
      WHEN 'technician' THEN t.assignee_id WHEN 'location' THEN t.location_id
      WHEN 'priority' THEN t.priority_id WHEN 'status' THEN t.status_id
    END AS item_id,
    v.value_key AS answer
  FROM ticket AS t
  LEFT JOIN ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
  WHERE t.created_at >= @from AND t.created_at < @before AND +t.stage < 3
    AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
) AS filed
GROUP BY item_id, answer, reply_minutes, reply_met;

SELECT item_id, answer, resolve_minutes AS minutes, resolve_met AS met, COUNT(*) AS total,
  SUM(reopened) AS reopened, COUNT(rating) AS rated, COALESCE(SUM(rating), 0) AS stars
FROM (
  SELECT t.resolve_minutes, t.resolve_met, t.rating, iif(t.reopenings > 0, 1, 0) AS reopened,
    CASE @by
      WHEN 'queue' THEN t.queue_id WHEN 'category' THEN t.category_id
      WHEN 'technician' THEN t.assignee_id WHEN 'location' THEN t.location_id
      WHEN 'priority' THEN t.priority_id WHEN 'status' THEN t.status_id
    END AS item_id,
    v.value_key AS answer
  FROM ticket AS t
  LEFT JOIN ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
  WHERE t.resolved_at >= @from AND t.resolved_at < @before AND +t.stage = 0
    AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
) AS resolved
GROUP BY item_id, answer, resolve_minutes, resolve_met;

SELECT item_id, answer, SUM(spent) AS minutes
FROM (
  SELECT e.minutes AS spent,
    CASE @by
      WHEN 'queue' THEN t.queue_id WHEN 'category' THEN t.category_id
      WHEN 'technician' THEN e.actor_id WHEN 'location' THEN t.location_id
      WHEN 'priority' THEN t.priority_id WHEN 'status' THEN t.status_id
    END AS item_id,
    v.value_key AS answer
  FROM ticket_event AS e
  JOIN ticket AS t ON t.id = e.ticket_id
  LEFT JOIN ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
  WHERE e.kind = 'time' AND e.created_at >= @from AND e.created_at < @before
    AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
) AS spent
GROUP BY item_id, answer;

SELECT
  (
    SELECT COUNT(*) FROM ticket AS t
    WHERE t.created_at >= p.value ->> 'startsAt' AND t.created_at < p.value ->> 'endsAt'
      AND +t.stage < 3 AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
  ) AS filed,
  (
    SELECT COUNT(*) FROM ticket AS t
    WHERE t.resolved_at >= p.value ->> 'startsAt' AND t.resolved_at < p.value ->> 'endsAt'
      AND +t.stage = 0 AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
  ) AS resolved
FROM json_each(@spans) AS p
ORDER BY p.value ->> 'startsAt';

SELECT (
  SELECT COUNT(*) FROM ticket AS t
  WHERE t.stage = 1 AND t.created_at >= b.value ->> 'startsAt'
    AND t.created_at < b.value ->> 'endsAt'
    AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
) AS total
FROM json_each(@ages) AS b
ORDER BY b.value ->> 'startsAt' DESC;

SELECT id, name FROM person
WHERE @by = 'technician'
  AND (role <> 'employee' OR id IN (SELECT assignee_id FROM ticket_tally));
