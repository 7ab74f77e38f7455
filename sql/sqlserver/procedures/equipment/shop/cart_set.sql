-- Sets a line's quantity, or adds to it. A quantity of 0 removes the line.
CREATE PROCEDURE dbo.cart_set
  @personId int, @productId int, @quantity int, @adds bit, @maxEach int, @maxLines int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @quantity > 0 AND NOT EXISTS (SELECT 1 FROM dbo.product WHERE id = @productId AND deleted = 0)
    THROW 50001, 'withdrawn', 1;

  INSERT dbo.cart_line (person_id, product_id, quantity, seen_price)
  SELECT @personId, id, 0, price FROM dbo.product
  WHERE id = @productId AND NOT EXISTS (
    SELECT 1 FROM dbo.cart_line WHERE person_id = @personId AND product_id = @productId
  );

  UPDATE dbo.cart_line SET quantity = IIF(@adds = 1, quantity, 0) + @quantity
  WHERE person_id = @personId AND product_id = @productId;
  DELETE dbo.cart_line WHERE person_id = @personId AND quantity = 0;

  IF EXISTS (SELECT 1 FROM dbo.cart_line WHERE person_id = @personId AND quantity > @maxEach)
    THROW 50001, 'too-many', 1;
  IF (SELECT COUNT(*) FROM dbo.cart_line WHERE person_id = @personId) > @maxLines
    THROW 50001, 'cart-full', 1;

  COMMIT;
END
