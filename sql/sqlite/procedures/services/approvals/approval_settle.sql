-- The first decision stands. Declining an order ends it, and whatever else its ticket waited for.
-- Nor does anyone withdraw what another has asked about their own request.
SELECT refuse('own')
WHERE (
  @state <> 'withdrawn' AND NOT EXISTS (
    SELECT 1 FROM approval_decider WHERE approval_id = @id AND person_id = @actorId
  )
) OR EXISTS (
  SELECT 1
  FROM approval AS v
  JOIN ticket_party AS own ON own.ticket_id = v.ticket_id AND own.person_id = @actorId
  WHERE v.id = @id AND v.asker_id <> @actorId
);

UPDATE approval
SET state = @state, comment = @comment,
  approver_id = iif(@state = 'withdrawn', approver_id, @actorId)
WHERE id = @id AND state = 'pending';
SELECT refuse('settled') WHERE changes() = 0;

SELECT (SELECT order_id FROM approval WHERE id = @id AND state = 'declined') AS "@orderId";
UPDATE shop_order SET state = 'declined' WHERE id = @orderId;
UPDATE approval SET state = 'withdrawn'
WHERE state = 'pending' AND ticket_id = (SELECT ticket_id FROM shop_order WHERE id = @orderId);
