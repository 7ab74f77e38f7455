-- An order outlives its ticket, because it counts in what was spent.
UPDATE shop_order SET ticket_id = NULL, delivery = ''
WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
