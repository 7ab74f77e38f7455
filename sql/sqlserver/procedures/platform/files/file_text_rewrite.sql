CREATE PROCEDURE dbo.file_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'file-name' UPDATE dbo.stored_file SET name = @content WHERE id = @id;
  IF @place = N'file-title' UPDATE dbo.stored_file SET title = @content WHERE id = @id;
  IF @place = N'file-description' UPDATE dbo.stored_file SET description = @content WHERE id = @id;
END
