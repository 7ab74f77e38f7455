CREATE PROCEDURE dbo.product_page_get
  @afterId int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (@take) id, name, description, kind, category_id, price, needs_approval
  FROM dbo.product
  WHERE id > @afterId AND deleted = 0
  ORDER BY id;
END
