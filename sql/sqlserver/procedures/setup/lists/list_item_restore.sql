CREATE PROCEDURE dbo.list_item_restore
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.list_item SET active = 1 WHERE id = @id;
END
