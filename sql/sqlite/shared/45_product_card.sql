-- A product with its newest picture and its approver's login.
CREATE VIEW product_card
AS
SELECT p.id, p.category_id, p.kind, p.name, p.description, p.price, p.needs_approval,
  p.approver_id, a.login AS approver_login, p.deleted, p.search_key,
  (SELECT MAX(f.id) FROM stored_file AS f WHERE f.holder = 'product' AND f.holder_id = p.id)
    AS picture_id
FROM product AS p
LEFT JOIN person AS a ON a.id = p.approver_id;
