-- Unassigns open tickets whose assignee no longer works their queue, so that none is forgotten.
-- One at a time is enough: the job calls again while there are more.
SELECT t.id AS "@id", t.version AS "@version", p.name AS "@name"
FROM ticket AS t
JOIN person AS p ON p.id = t.assignee_id
WHERE t.id = (
  SELECT id FROM ticket AS stranded
  WHERE is_open = 1 AND assignee_id IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM worked_queue AS w
    WHERE w.person_id = stranded.assignee_id AND w.queue_id = stranded.queue_id
  ) LIMIT 1
);

UPDATE ticket SET assignee_id = NULL, version = version + 1, updated_at = @now
WHERE id = @id AND version = @version;
SELECT changes() AS "@released";

INSERT INTO ticket_event (ticket_id, kind, internal, old_value, created_at)
SELECT @id, 'assignee', 0, @name, @now WHERE @released = 1;

SELECT @released AS released;
