-- The first decision stands. Declining an order ends it, and whatever else its ticket waited for.
CREATE PROCEDURE dbo.approval_settle
  @id int, @state nvarchar(30), @actorId int, @comment nvarchar(2000)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  -- Nor does anyone withdraw what another has asked about their own request.
  IF (
    @state <> N'withdrawn' AND NOT EXISTS (
      SELECT 1 FROM dbo.approval_decider WHERE approval_id = @id AND person_id = @actorId
    )
  ) OR EXISTS (
    SELECT 1
    FROM dbo.approval AS v
    JOIN dbo.ticket_party AS own ON own.ticket_id = v.ticket_id AND own.person_id = @actorId
    WHERE v.id = @id AND v.asker_id <> @actorId
  ) THROW 50001, 'own', 1;

  UPDATE dbo.approval
  SET state = @state, comment = @comment,
    approver_id = IIF(@state = N'withdrawn', approver_id, @actorId)
  WHERE id = @id AND state = N'pending';
  IF @@ROWCOUNT = 0 THROW 50001, 'settled', 1;

  DECLARE @orderId int = (SELECT order_id FROM dbo.approval WHERE id = @id AND state = N'declined');
  UPDATE dbo.shop_order SET state = N'declined' WHERE id = @orderId;
  UPDATE dbo.approval SET state = N'withdrawn'
  WHERE state = N'pending'
    AND ticket_id = (SELECT ticket_id FROM dbo.shop_order WHERE id = @orderId);

  COMMIT;
END
