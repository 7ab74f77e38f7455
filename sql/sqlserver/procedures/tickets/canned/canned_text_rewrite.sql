CREATE PROCEDURE dbo.canned_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'canned-name' UPDATE dbo.canned_reply SET name = @content WHERE id = @id;
  IF @place = N'canned-body' UPDATE dbo.canned_reply SET body = @content WHERE id = @id;
  IF @place = N'canned-html' UPDATE dbo.canned_reply SET html = @content WHERE id = @id;
END
