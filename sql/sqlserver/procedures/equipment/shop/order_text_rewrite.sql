CREATE PROCEDURE dbo.order_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'delivery' UPDATE dbo.shop_order SET delivery = @content WHERE id = @id;
END
