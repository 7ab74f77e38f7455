-- Newest first, each with its lines. @toHandOut keeps the open ones that the actor works.
SELECT iif(
  @submission IS NULL, @id, COALESCE((SELECT id FROM shop_order WHERE submission = @submission), 0)
) AS "@only",
  iif(@toHandOut = 1, (SELECT MIN(id) FROM shop_order WHERE state = 'open'), 0) AS "@first";

SELECT o.id, o.requester_id, r.name AS requester_name, o.ticket_id, o.state, o.delivery,
  o.created_at, o.can_work, COALESCE(t.holds, 0) AS approvals_pending,
  l.product_id, l.quantity, l.price, l.name, l.kind, l.category, l.handed
FROM (
  SELECT s.id, s.requester_id, s.ticket_id, s.state, s.delivery, s.created_at, a.can_work
  FROM shop_order AS s
  JOIN order_access AS a ON a.order_id = s.id AND a.person_id = @actorId
  WHERE s.id BETWEEN COALESCE(@only, @first) AND COALESCE(@only, @beforeId - 1, 2147483647)
    AND (@requesterId IS NULL OR s.requester_id = @requesterId)
    AND (@toHandOut = 0 OR (s.state = 'open' AND a.can_work = 1))
  ORDER BY s.id DESC
  LIMIT @take
) AS o
JOIN order_line AS l ON l.order_id = o.id
JOIN person AS r ON r.id = o.requester_id
LEFT JOIN ticket AS t ON t.id = o.ticket_id
ORDER BY o.id DESC, l.product_id;
