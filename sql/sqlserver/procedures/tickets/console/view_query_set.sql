CREATE PROCEDURE dbo.view_query_set
  @id int, @query nvarchar(2000)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.saved_view SET query = @query WHERE id = @id;
END
