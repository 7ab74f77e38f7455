-- Refuses if it has been changed meanwhile, so that no other change is undone.
CREATE PROCEDURE dbo.mail_original_replace
  @was nvarchar(32), @storedAs nvarchar(32), @size int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.stored_file SET stored_as = @storedAs, size = @size WHERE stored_as = @was;
  IF @@ROWCOUNT = 0 THROW 50001, 'file-changed', 1;
END
