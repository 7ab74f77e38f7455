-- @handed is the number that the technician's page showed, so a form sent twice counts once.
CREATE PROCEDURE dbo.order_hand_out
  @id int, @productId int, @handed int, @units int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.order_line SET handed = handed + @units
  WHERE order_id = @id AND product_id = @productId AND handed = @handed
    AND handed + @units <= quantity
    AND EXISTS (SELECT 1 FROM dbo.shop_order WHERE id = @id AND state = N'open');
  IF @@ROWCOUNT = 0 THROW 50001, 'ended', 1;

  UPDATE dbo.shop_order SET state = N'fulfilled'
  WHERE id = @id
    AND NOT EXISTS (SELECT 1 FROM dbo.order_line WHERE order_id = @id AND handed < quantity);

  COMMIT;
END
