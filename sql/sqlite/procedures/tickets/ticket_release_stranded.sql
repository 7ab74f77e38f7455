-- Unassigns open tickets whose assignee no longer works their queue, so that they are not forgotten.
SELECT json_group_array(id) AS "@released"
FROM ticket
WHERE is_open = 1 AND assignee_id IS NOT NULL AND NOT EXISTS (
  SELECT 1 FROM worked_queue AS w
  WHERE w.person_id = ticket.assignee_id AND w.queue_id = ticket.queue_id
);

INSERT INTO ticket_event (ticket_id, kind, internal, old_value, created_at)
SELECT t.id, 'assignee', 0, p.name, @now
FROM ticket AS t
JOIN person AS p ON p.id = t.assignee_id
WHERE t.id IN (SELECT value FROM json_each(@released));

UPDATE ticket SET assignee_id = NULL, version = version + 1, updated_at = @now
WHERE id IN (SELECT value FROM json_each(@released));
