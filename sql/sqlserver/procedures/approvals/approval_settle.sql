-- The first decision stands.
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

  COMMIT;
END
