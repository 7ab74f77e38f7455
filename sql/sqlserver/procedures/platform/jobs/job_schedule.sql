CREATE PROCEDURE dbo.job_schedule
  @name nvarchar(100), @dueAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.job SET due_at = @dueAt WHERE name = @name;
END
