SELECT p.id AS product_id, c.quantity, p.price, p.name, p.kind, c.seen_price, p.needs_approval,
  p.approver_id, p.picture_id, p.deleted
FROM cart_line AS c
JOIN product_card AS p ON p.id = c.product_id
WHERE c.person_id = @personId
ORDER BY p.id;
