CREATE PROCEDURE dbo.list_item_update
  @id int, @name nvarchar(100), @nameKey nvarchar(300), @stopsClock bit, @makeDefault bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (
    SELECT 1
    FROM dbo.list_item AS item
    JOIN dbo.list_item AS other
      ON other.list = item.list AND COALESCE(other.queue_id, 0) = COALESCE(item.queue_id, 0)
    WHERE item.id = @id AND other.id <> @id AND other.name_key = @nameKey
  ) THROW 50001, 'name-taken', 1;

  UPDATE dbo.list_item SET name = @name, name_key = @nameKey, stops_clock = @stopsClock
  WHERE id = @id;
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;

  UPDATE dbo.list_item SET is_default = IIF(id = @id, 1, 0)
  WHERE @makeDefault = 1 AND list = (SELECT list FROM dbo.list_item WHERE id = @id);

  COMMIT;
END
