-- A product with its newest picture and its approver's login.
CREATE VIEW dbo.product_card
AS
SELECT p.id, p.category_id, p.kind, p.name, p.description, p.price, p.needs_approval,
  p.approver_id, a.login AS approver_login, p.deleted, p.search_key,
  (SELECT MAX(f.id) FROM dbo.stored_file AS f WHERE f.holder = N'product' AND f.holder_id = p.id)
    AS picture_id
FROM dbo.product AS p
LEFT JOIN dbo.person AS a ON a.id = p.approver_id;
