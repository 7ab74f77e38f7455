CREATE PROCEDURE dbo.outage_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'outage' UPDATE dbo.outage SET title = @content WHERE ticket_id = @id;
END
