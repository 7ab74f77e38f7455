CREATE PROCEDURE dbo.product_delete
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.product SET deleted = 1 WHERE id = @id;
END
