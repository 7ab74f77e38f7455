-- The first decision stands. Declining an order ends it, and whatever else its ticket waited for.
UPDATE approval
SET state = @state, approver_id = COALESCE(@deciderId, approver_id), comment = @comment
WHERE id = @id AND state = 'pending';
SELECT refuse('settled') WHERE changes() = 0;

SELECT (SELECT order_id FROM approval WHERE id = @id AND state = 'declined') AS "@orderId";
UPDATE shop_order SET state = 'declined' WHERE id = @orderId;
UPDATE approval SET state = 'withdrawn'
WHERE state = 'pending' AND ticket_id = (SELECT ticket_id FROM shop_order WHERE id = @orderId);
