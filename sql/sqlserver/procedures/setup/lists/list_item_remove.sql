-- Deletes an item that nothing uses, and retires any other.
CREATE PROCEDURE dbo.list_item_remove
  @id int, @keepOne bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'lists', 'Exclusive', 'Transaction';

  IF @keepOne = 1 AND NOT EXISTS (
    SELECT 1
    FROM dbo.list_item AS item
    JOIN dbo.list_item AS other
      ON other.list = item.list AND COALESCE(other.state, N'') = COALESCE(item.state, N'')
    LEFT JOIN dbo.queue AS q ON q.id = other.queue_id
    WHERE item.id = @id AND other.id <> @id AND other.active = 1 AND (q.id IS NULL OR q.active = 1)
  ) THROW 50001, 'last-item', 1;

  DELETE dbo.list_item
  WHERE id = @id AND NOT EXISTS (SELECT 1 FROM dbo.list_item_use WHERE item_id = @id);

  UPDATE dbo.list_item SET active = 0, is_default = 0 WHERE id = @id;
  SELECT @@ROWCOUNT AS retired;

  COMMIT;
END
