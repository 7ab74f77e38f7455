-- The first decision stands. Declining an order ends it, and whatever else its ticket waited for.
CREATE PROCEDURE dbo.approval_settle
  @id int, @state nvarchar(30), @deciderId int, @comment nvarchar(2000)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.approval
  SET state = @state, approver_id = COALESCE(@deciderId, approver_id), comment = @comment
  WHERE id = @id AND state = N'pending';
  IF @@ROWCOUNT = 0 THROW 50001, 'settled', 1;

  DECLARE @orderId int = (SELECT order_id FROM dbo.approval WHERE id = @id AND state = N'declined');
  UPDATE dbo.shop_order SET state = N'declined' WHERE id = @orderId;
  UPDATE dbo.approval SET state = N'withdrawn'
  WHERE state = N'pending'
    AND ticket_id = (SELECT ticket_id FROM dbo.shop_order WHERE id = @orderId);

  COMMIT;
END
