-- A finished ticket waits for nothing: its order is cancelled, and its approvals are withdrawn.
UPDATE shop_order SET state = 'cancelled' WHERE ticket_id = @ticketId AND state = 'open';
SELECT changes() AS "@orders";

UPDATE approval SET state = 'withdrawn' WHERE ticket_id = @ticketId AND state = 'pending';
SELECT changes() AS "@approvals";

INSERT INTO ticket_event (ticket_id, actor_id, via, kind, internal, new_value, created_at)
SELECT @ticketId, @actorId, @via, 'remark', 0, iif(@orders > 0, @orderWords, @approvalWords), @now
WHERE @orders + @approvals > 0;
