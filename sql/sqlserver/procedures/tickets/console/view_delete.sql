CREATE PROCEDURE dbo.view_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.saved_view WHERE id = @id;
END
