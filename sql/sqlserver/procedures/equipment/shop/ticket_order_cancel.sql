-- Cancels a ticket's open order, and says so in its history with @kind.
CREATE PROCEDURE dbo.ticket_order_cancel
  @actorId int, @ticketId int, @via nvarchar(120), @viaData nvarchar(max), @kind nvarchar(30),
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.ticket_event (ticket_id, actor_id, via, via_data, kind, internal, data, created_at)
  SELECT @ticketId, @actorId, @via, @viaData, @kind, 0, N'{}', @now
  WHERE EXISTS (
    SELECT 1 FROM dbo.shop_order WHERE ticket_id = @ticketId AND state = N'open'
  );

  UPDATE dbo.shop_order SET state = N'cancelled' WHERE ticket_id = @ticketId AND state = N'open';

  COMMIT;
END
