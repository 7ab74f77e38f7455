-- Withdraws a ticket's pending approvals. @words go into its history, unless they were an order's.
CREATE PROCEDURE dbo.ticket_approval_withdraw
  @actorId int, @ticketId int, @via nvarchar(120), @words nvarchar(400), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.ticket_event (ticket_id, actor_id, via, kind, internal, new_value, created_at)
  SELECT @ticketId, @actorId, @via, N'remark', 0, @words, @now
  WHERE EXISTS (
    SELECT 1 FROM dbo.approval WHERE ticket_id = @ticketId AND state = N'pending' AND order_id IS NULL
  );

  UPDATE dbo.approval SET state = N'withdrawn' WHERE ticket_id = @ticketId AND state = N'pending';

  COMMIT;
END
