CREATE PROCEDURE dbo.signature_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'signature-body' UPDATE dbo.signature SET body = @content WHERE id = @id;
  IF @place = N'signature-html' UPDATE dbo.signature SET html = @content WHERE id = @id;
END
