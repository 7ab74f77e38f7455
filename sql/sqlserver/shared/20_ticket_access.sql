-- Who may see which ticket. Those who work it also see what is internal.
CREATE VIEW dbo.ticket_access
AS
SELECT person_id, ticket_id, can_work
FROM (
  SELECT p.id AS person_id, t.id AS ticket_id, t.requester_id,
    IIF(
      EXISTS (
        SELECT 1 FROM dbo.worked_queue AS w WHERE w.person_id = p.id AND w.queue_id = t.queue_id
      ), 1, 0
    ) AS can_work
  FROM dbo.person AS p
  CROSS JOIN dbo.ticket AS t
  WHERE p.active = 1
) AS pair
WHERE can_work = 1 OR requester_id = person_id OR EXISTS (
  SELECT 1 FROM dbo.ticket_follower AS f
  WHERE f.ticket_id = pair.ticket_id AND f.person_id = pair.person_id
);
