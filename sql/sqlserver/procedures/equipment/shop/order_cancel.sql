CREATE PROCEDURE dbo.order_cancel
  @id int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.shop_order SET state = N'cancelled' WHERE id = @id AND state = N'open';
  IF @@ROWCOUNT = 0 THROW 50001, 'ended', 1;

  UPDATE dbo.approval SET state = N'withdrawn'
  WHERE state = N'pending' AND ticket_id = (SELECT ticket_id FROM dbo.shop_order WHERE id = @id);

  COMMIT;
END
