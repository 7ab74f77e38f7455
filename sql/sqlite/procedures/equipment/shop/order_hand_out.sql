-- @handed is the number that the technician's page showed, so a form sent twice counts once.
UPDATE order_line SET handed = handed + @units
WHERE order_id = @id AND product_id = @productId AND handed = @handed
  AND handed + @units <= quantity
  AND EXISTS (SELECT 1 FROM shop_order WHERE id = @id AND state = 'open');
SELECT refuse('ended') WHERE changes() = 0;

UPDATE shop_order SET state = 'fulfilled'
WHERE id = @id
  AND NOT EXISTS (SELECT 1 FROM order_line WHERE order_id = @id AND handed < quantity);
