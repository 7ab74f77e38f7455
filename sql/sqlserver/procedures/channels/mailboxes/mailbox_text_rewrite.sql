CREATE PROCEDURE dbo.mailbox_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'mailbox-problem' UPDATE dbo.mailbox SET problem = @content WHERE id = @id;
END
