-- Tickets whose snooze is over, and open ones whose assignee no longer works their queue.
SELECT id FROM ticket WHERE stage = 2 AND snoozed_until <= @now LIMIT 500;

-- The tally says whether there are any, so that the open tickets are seldom read.
SELECT t.id
FROM ticket_tally AS y
CROSS JOIN ticket AS t ON t.stage = y.stage AND t.queue_id = y.queue_id
  AND t.assignee_id = y.assignee_id
WHERE y.stage IN (1, 2) AND y.assignee_id <> 0 AND y.total > 0 AND NOT EXISTS (
  SELECT 1 FROM worked_queue AS w WHERE w.person_id = y.assignee_id AND w.queue_id = y.queue_id
)
LIMIT 500;
