CREATE PROCEDURE dbo.job_claim
  @name nvarchar(100), @now datetime2(3), @until datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.job (name, due_at)
  SELECT @name, @now WHERE NOT EXISTS (SELECT 1 FROM dbo.job WHERE name = @name);

  UPDATE dbo.job SET due_at = @until WHERE name = @name AND due_at <= @now;
  SELECT @@ROWCOUNT AS won;

  COMMIT;
END
