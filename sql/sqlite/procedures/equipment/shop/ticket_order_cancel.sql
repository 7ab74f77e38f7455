-- Cancels a ticket's open order, and says so in its history with @kind.
INSERT INTO ticket_event (ticket_id, actor_id, via, via_data, kind, internal, data, created_at)
SELECT @ticketId, @actorId, @via, @viaData, @kind, 0, '{}', @now
WHERE EXISTS (
  SELECT 1 FROM shop_order WHERE ticket_id = @ticketId AND state = 'open'
);

UPDATE shop_order SET state = 'cancelled' WHERE ticket_id = @ticketId AND state = 'open';
