-- Withdraws a ticket's pending approvals. @kind goes into its history, unless they were an order's.
INSERT INTO ticket_event (ticket_id, actor_id, via, via_data, kind, internal, data, created_at)
SELECT @ticketId, @actorId, @via, @viaData, @kind, 0, '{}', @now
WHERE EXISTS (
  SELECT 1 FROM approval WHERE ticket_id = @ticketId AND state = 'pending' AND order_id IS NULL
);

UPDATE approval SET state = 'withdrawn' WHERE ticket_id = @ticketId AND state = 'pending';
