CREATE PROCEDURE dbo.approval_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'question' UPDATE dbo.approval SET question = @content WHERE id = @id;
  IF @place = N'comment' UPDATE dbo.approval SET comment = @content WHERE id = @id;
END
