CREATE PROCEDURE dbo.list_item_add
  @list nvarchar(30), @queueId int, @name nvarchar(100), @nameKey nvarchar(300),
  @state nvarchar(30), @stopsClock bit, @max int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (
    SELECT 1 FROM dbo.list_item
    WHERE list = @list AND COALESCE(queue_id, 0) = COALESCE(@queueId, 0) AND name_key = @nameKey
  ) THROW 50001, 'name-taken', 1;
  IF (SELECT COUNT(*) FROM dbo.list_item WHERE list = @list) >= @max THROW 50001, 'list-full', 1;

  INSERT dbo.list_item (
    list, queue_id, name, name_key, state, stops_clock, position, is_default, active
  )
  SELECT @list, @queueId, @name, @nameKey, @state, COALESCE(@stopsClock, 0),
    COALESCE(MAX(position), 0) + 1, 0, 1
  FROM dbo.list_item WHERE list = @list;

  SELECT CAST(SCOPE_IDENTITY() AS int) AS id;

  COMMIT;
END
