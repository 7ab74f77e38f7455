-- Refuses unless the lines are still on sale at these prices and, from a cart, still in it.
CREATE PROCEDURE dbo.order_create
  @requesterId int, @ticketId int, @submission nvarchar(64), @delivery nvarchar(700), @fromCart bit,
  @lines dbo.line_list READONLY, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @wanted dbo.line_list;
  INSERT @wanted SELECT * FROM @lines;
  DECLARE @count int = (SELECT COUNT(*) FROM @wanted AS w);

  IF EXISTS (SELECT 1 FROM dbo.shop_order WHERE submission = @submission) THROW 50001, 'changed', 1;

  DELETE dbo.cart_line
  WHERE @fromCart = 1 AND person_id = @requesterId AND EXISTS (
    SELECT 1 FROM @wanted AS w
    WHERE w.product_id = cart_line.product_id AND w.quantity = cart_line.quantity
  );
  IF @@ROWCOUNT <> @count AND @fromCart = 1 THROW 50001, 'changed', 1;
  DELETE dbo.cart_line
  WHERE @fromCart = 1 AND person_id = @requesterId
    AND product_id IN (SELECT id FROM dbo.product WHERE deleted = 1);

  INSERT dbo.shop_order (
    requester_id, ticket_id, state, submission, department, delivery, created_at
  )
  SELECT id, @ticketId, N'open', @submission, department, @delivery, @now
  FROM dbo.person WHERE id = @requesterId;
  DECLARE @id int = SCOPE_IDENTITY();

  INSERT dbo.order_line (order_id, product_id, name, kind, category, price, quantity)
  SELECT @id, p.id, p.name, p.kind, c.name, p.price, w.quantity
  FROM @wanted AS w
  JOIN dbo.product AS p ON p.id = w.product_id AND p.price = w.price AND p.deleted = 0
  JOIN dbo.list_item AS c ON c.id = p.category_id;
  IF @@ROWCOUNT <> @count THROW 50001, 'changed', 1;

  SELECT @id AS id;

  COMMIT;
END
