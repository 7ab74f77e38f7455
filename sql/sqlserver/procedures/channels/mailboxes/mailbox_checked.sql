CREATE PROCEDURE dbo.mailbox_checked
  @id int, @account nvarchar(max), @position nvarchar(40), @problem nvarchar(1000),
  @skipped nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.mailbox
  SET position = @position, problem = @problem, failures = IIF(@problem IS NULL, 0, failures + 1),
    skipped = @skipped, checked_at = @now
  WHERE id = @id AND account = @account;

  SELECT failures FROM dbo.mailbox WHERE id = @id;

  COMMIT;
END
