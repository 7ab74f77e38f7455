CREATE PROCEDURE dbo.canned_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.canned_reply WHERE id = @id;
END
