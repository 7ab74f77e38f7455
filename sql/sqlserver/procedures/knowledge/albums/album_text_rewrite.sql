CREATE PROCEDURE dbo.album_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max), @contentKey nvarchar(300)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'album-title'
    UPDATE dbo.album SET title = @content, title_key = @contentKey WHERE id = @id;
  IF @place = N'album-description' UPDATE dbo.album SET description = @content WHERE id = @id;
END
