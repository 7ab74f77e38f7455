-- The queues whose tickets a person works: a technician's own, and all for a manager or the desk.
CREATE VIEW worked_queue
AS
SELECT p.id AS person_id, q.id AS queue_id
FROM person AS p
CROSS JOIN queue AS q
WHERE p.active = 1
  AND p.role <> 'employee'
  AND (
    p.role IN ('manager', 'desk')
    OR EXISTS (SELECT 1 FROM queue_member AS m WHERE m.person_id = p.id AND m.queue_id = q.id)
  );
