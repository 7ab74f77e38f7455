CREATE PROCEDURE dbo.post_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max), @contentKey nvarchar(300)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'post-title' UPDATE dbo.post SET title = @content WHERE id = @id;
  IF @place = N'post-body' UPDATE dbo.post SET body = @content WHERE id = @id;
  IF @place = N'post-plain' UPDATE dbo.post SET plain = @content WHERE id = @id;
  IF @place = N'post-category' UPDATE dbo.post SET category = @content WHERE id = @id;
  IF @place = N'revision-title' UPDATE dbo.post_revision SET title = @content WHERE id = @id;
  IF @place = N'revision-body' UPDATE dbo.post_revision SET body = @content WHERE id = @id;
  IF @place = N'post-comment' UPDATE dbo.post_comment SET body = @content WHERE id = @id;
  IF @place = N'blog-name'
    UPDATE dbo.blog SET name = @content, name_key = @contentKey WHERE id = @id;
  IF @place = N'blog-description' UPDATE dbo.blog SET description = @content WHERE id = @id;
END
