-- The queues whose tickets a person works: a technician's own, and all for a manager or the desk.
CREATE VIEW dbo.worked_queue
AS
SELECT p.id AS person_id, q.id AS queue_id
FROM dbo.person AS p
CROSS JOIN dbo.queue AS q
WHERE p.active = 1
  AND p.role <> N'employee'
  AND (
    p.role IN (N'manager', N'desk')
    OR EXISTS (SELECT 1 FROM dbo.queue_member AS m WHERE m.person_id = p.id AND m.queue_id = q.id)
  );
