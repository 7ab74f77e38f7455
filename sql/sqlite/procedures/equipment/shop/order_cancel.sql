UPDATE shop_order SET state = 'cancelled' WHERE id = @id AND state = 'open';
SELECT refuse('ended') WHERE changes() = 0;

UPDATE approval SET state = 'withdrawn'
WHERE state = 'pending' AND ticket_id = (SELECT ticket_id FROM shop_order WHERE id = @id);
