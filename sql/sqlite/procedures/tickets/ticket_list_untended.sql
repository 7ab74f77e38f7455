-- Tickets whose snooze is over, and open ones whose assignee no longer works their queue.
SELECT id FROM ticket WHERE stage = 2 AND snoozed_until <= @now LIMIT 500;

SELECT id FROM ticket AS t
WHERE stage IN (1, 2) AND assignee_id IS NOT NULL AND NOT EXISTS (
  SELECT 1 FROM worked_queue AS w WHERE w.person_id = t.assignee_id AND w.queue_id = t.queue_id
) LIMIT 500;
