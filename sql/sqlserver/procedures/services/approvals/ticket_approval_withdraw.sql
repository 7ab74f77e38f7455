-- Withdraws a ticket's pending approvals. @kind goes into its history, unless they were an order's.
CREATE PROCEDURE dbo.ticket_approval_withdraw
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
    SELECT 1 FROM dbo.approval WHERE ticket_id = @ticketId AND state = N'pending' AND order_id IS NULL
  );

  UPDATE dbo.approval SET state = N'withdrawn' WHERE ticket_id = @ticketId AND state = N'pending';

  COMMIT;
END
