CREATE PROCEDURE dbo.view_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'view-name' UPDATE dbo.saved_view SET name = @content WHERE id = @id;
  IF @place = N'view-query' UPDATE dbo.saved_view SET query = @content WHERE id = @id;
END
