CREATE PROCEDURE dbo.approval_reassign
  @id int, @approverId int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.approval SET approver_id = @approverId, reminded_at = @now
  WHERE id = @id AND state = N'pending';
  IF @@ROWCOUNT = 0 THROW 50001, 'settled', 1;

  COMMIT;
END
