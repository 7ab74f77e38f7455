-- Cancels a ticket's open order, and says so in its history with @words.
INSERT INTO ticket_event (ticket_id, actor_id, via, kind, internal, new_value, created_at)
SELECT @ticketId, @actorId, @via, 'remark', 0, @words, @now
WHERE EXISTS (
  SELECT 1 FROM shop_order WHERE ticket_id = @ticketId AND state = 'open'
);

UPDATE shop_order SET state = 'cancelled' WHERE ticket_id = @ticketId AND state = 'open';
