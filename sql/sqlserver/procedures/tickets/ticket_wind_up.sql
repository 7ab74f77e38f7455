-- A finished ticket waits for nothing: its order is cancelled, and its approvals are withdrawn.
CREATE PROCEDURE dbo.ticket_wind_up
  @actorId int, @ticketId int, @via nvarchar(120), @orderWords nvarchar(400),
  @approvalWords nvarchar(400), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @orders int, @approvals int;

  UPDATE dbo.shop_order SET state = N'cancelled' WHERE ticket_id = @ticketId AND state = N'open';
  SET @orders = @@ROWCOUNT;

  UPDATE dbo.approval SET state = N'withdrawn' WHERE ticket_id = @ticketId AND state = N'pending';
  SET @approvals = @@ROWCOUNT;

  INSERT dbo.ticket_event (ticket_id, actor_id, via, kind, internal, new_value, created_at)
  SELECT @ticketId, @actorId, @via, N'remark', 0, IIF(@orders > 0, @orderWords, @approvalWords),
    @now
  WHERE @orders + @approvals > 0;

  COMMIT;
END
