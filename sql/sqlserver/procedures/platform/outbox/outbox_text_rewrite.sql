CREATE PROCEDURE dbo.outbox_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'outbox-address' DELETE dbo.outbox WHERE id = @id;
  IF @place = N'outbox-data' UPDATE dbo.outbox SET data = @content WHERE id = @id;
  IF @place = N'outbox-problem' UPDATE dbo.outbox SET problem = @content WHERE id = @id;
END
