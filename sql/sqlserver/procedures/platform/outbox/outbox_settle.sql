CREATE PROCEDURE dbo.outbox_settle
  @id int, @claim nvarchar(64), @state nvarchar(30), @problem nvarchar(1000), @dueAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.outbox SET state = @state, problem = @problem, due_at = @dueAt, claim = NULL
  WHERE id = @id AND claim = @claim;
  SELECT @@ROWCOUNT AS settled;

  COMMIT;
END
