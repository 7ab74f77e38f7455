CREATE PROCEDURE dbo.approval_add
  @ticketId int, @orderId int, @askerId int, @approverId int, @question nvarchar(max),
  @maxApprovals int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @approverId = @askerId OR EXISTS (
    SELECT 1 FROM dbo.ticket_party WHERE ticket_id = @ticketId AND person_id = @approverId
  ) THROW 50001, 'own', 1;
  IF EXISTS (
    SELECT 1 FROM dbo.approval
    WHERE ticket_id = @ticketId AND approver_id = @approverId AND state = N'pending'
  ) THROW 50001, 'asked', 1;

  UPDATE dbo.ticket SET approvals = approvals + 1 WHERE id = @ticketId AND approvals < @maxApprovals;
  IF @@ROWCOUNT = 0 THROW 50001, 'too-many', 1;

  INSERT dbo.approval (
    ticket_id, order_id, asker_id, approver_id, state, question, created_at, reminded_at
  )
  VALUES (@ticketId, @orderId, @askerId, @approverId, N'pending', @question, @now, @now);

  SELECT CAST(SCOPE_IDENTITY() AS int) AS id;

  COMMIT;
END
