CREATE PROCEDURE dbo.mailbox_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.mailbox WHERE id = @id;
END
