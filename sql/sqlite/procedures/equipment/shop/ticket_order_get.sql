SELECT id FROM shop_order WHERE ticket_id = @ticketId ORDER BY id DESC LIMIT 1;
