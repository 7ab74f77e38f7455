CREATE PROCEDURE dbo.outbox_sweep
  @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.outbox WHERE state IN (N'sent', N'withdrawn') AND due_at < @before;
END
