-- Refuses unless the lines are still on sale at these prices and, from a cart, still in it.
SELECT (SELECT COUNT(*) FROM json_each(@lines) AS w) AS "@count";

SELECT refuse('changed') WHERE EXISTS (SELECT 1 FROM shop_order WHERE submission = @submission);

DELETE FROM cart_line
WHERE @fromCart = 1 AND person_id = @requesterId AND EXISTS (
  SELECT 1 FROM json_each(@lines) AS w
  WHERE w.value ->> 'productId' = cart_line.product_id
    AND w.value ->> 'quantity' = cart_line.quantity
);
SELECT refuse('changed') WHERE changes() <> @count AND @fromCart = 1;
DELETE FROM cart_line
WHERE @fromCart = 1 AND person_id = @requesterId
  AND product_id IN (SELECT id FROM product WHERE deleted = 1);

INSERT INTO shop_order (
  requester_id, ticket_id, state, submission, department, delivery, created_at
)
SELECT id, @ticketId, 'open', @submission, department, @delivery, @now
FROM person WHERE id = @requesterId;
SELECT last_insert_rowid() AS "@id";

INSERT INTO order_line (order_id, product_id, name, kind, category, price, quantity)
SELECT @id, p.id, p.name, p.kind, c.name, p.price, w.value ->> 'quantity'
FROM json_each(@lines) AS w
JOIN product AS p ON p.id = w.value ->> 'productId' AND p.price = w.value ->> 'price'
  AND p.deleted = 0
JOIN list_item AS c ON c.id = p.category_id;
SELECT refuse('changed') WHERE changes() <> @count;

SELECT @id AS id;
