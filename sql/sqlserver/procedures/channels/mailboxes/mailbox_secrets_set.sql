-- Not if a manager has pointed the mailbox elsewhere meanwhile.
CREATE PROCEDURE dbo.mailbox_secrets_set
  @id int, @account nvarchar(max), @secrets nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.mailbox SET secrets = @secrets WHERE id = @id AND account = @account;
END
