-- Sets a line's quantity, or adds to it. A quantity of 0 removes the line.
SELECT refuse('withdrawn')
WHERE @quantity > 0 AND NOT EXISTS (SELECT 1 FROM product WHERE id = @productId AND deleted = 0);

INSERT INTO cart_line (person_id, product_id, quantity, seen_price)
SELECT @personId, id, 0, price FROM product
WHERE id = @productId AND NOT EXISTS (
  SELECT 1 FROM cart_line WHERE person_id = @personId AND product_id = @productId
);

UPDATE cart_line SET quantity = iif(@adds = 1, quantity, 0) + @quantity
WHERE person_id = @personId AND product_id = @productId;
DELETE FROM cart_line WHERE person_id = @personId AND quantity = 0;

SELECT refuse('too-many')
WHERE EXISTS (SELECT 1 FROM cart_line WHERE person_id = @personId AND quantity > @maxEach);
SELECT refuse('cart-full')
WHERE (SELECT COUNT(*) FROM cart_line WHERE person_id = @personId) > @maxLines;
