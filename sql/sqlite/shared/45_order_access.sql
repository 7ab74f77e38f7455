-- An order is seen by its requester, and by those who work its ticket.
CREATE VIEW order_access
AS
SELECT person_id, order_id, can_work
FROM (
  SELECT p.id AS person_id, o.id AS order_id, o.requester_id,
    iif(
      p.role IN ('manager', 'desk') OR EXISTS (
        SELECT 1 FROM ticket_access AS a
        WHERE a.person_id = p.id AND a.ticket_id = o.ticket_id AND a.can_work = 1
      ), 1, 0
    ) AS can_work
  FROM person AS p
  CROSS JOIN shop_order AS o
  WHERE p.active = 1
) AS pair
WHERE can_work = 1 OR requester_id = person_id;
