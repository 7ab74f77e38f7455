CREATE PROCEDURE dbo.list_item_swap
  @id int, @otherId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @position int = (SELECT position FROM dbo.list_item WHERE id = @id);
  DECLARE @otherPosition int = (SELECT position FROM dbo.list_item WHERE id = @otherId);
  IF @position IS NULL OR @otherPosition IS NULL THROW 50001, 'not-found', 1;

  UPDATE dbo.list_item SET position = IIF(id = @id, @otherPosition, @position)
  WHERE id IN (@id, @otherId);

  COMMIT;
END
