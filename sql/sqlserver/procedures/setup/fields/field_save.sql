-- Adds a field when there is no @id. Where it is asked, and its kind, never change.
CREATE PROCEDURE dbo.field_save
  @id int, @queueId int, @categoryId int, @name nvarchar(100), @nameKey nvarchar(300),
  @kind nvarchar(30), @choices nvarchar(max), @required bit, @visible bit, @active bit, @max int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF EXISTS (
    SELECT 1 FROM dbo.field
    WHERE name_key = @nameKey AND id <> COALESCE(@id, 0)
      AND COALESCE(queue_id, 0) = COALESCE(@queueId, 0)
      AND COALESCE(category_id, 0) = COALESCE(@categoryId, 0)
  ) THROW 50001, 'name-taken', 1;
  IF @id IS NULL AND (SELECT COUNT(*) FROM dbo.field) >= @max THROW 50001, 'too-many', 1;

  UPDATE dbo.field
  SET name = @name, name_key = @nameKey, choices = @choices, required = @required,
    visible = @visible, active = @active
  WHERE id = @id;

  INSERT dbo.field (queue_id, category_id, name, name_key, kind, choices, required, visible, active)
  SELECT @queueId, @categoryId, @name, @nameKey, @kind, @choices, @required, @visible, @active
  WHERE @id IS NULL;

  COMMIT;
END
