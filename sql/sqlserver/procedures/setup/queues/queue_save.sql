-- Adds a queue when there is no @id.
CREATE PROCEDURE dbo.queue_save
  @id int, @name nvarchar(100), @nameKey nvarchar(300), @description nvarchar(500), @active bit,
  @isApplication bit, @memberIds nvarchar(max), @max int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  EXEC sp_getapplock 'lists', 'Exclusive', 'Transaction';

  IF EXISTS (SELECT 1 FROM dbo.queue WHERE name_key = @nameKey AND id <> COALESCE(@id, 0))
    THROW 50001, 'name-taken', 1;
  IF @id IS NULL AND (SELECT COUNT(*) FROM dbo.queue) >= @max THROW 50001, 'list-full', 1;

  INSERT dbo.queue (name, name_key, description, active, is_application)
  SELECT @name, @nameKey, @description, @active, @isApplication WHERE @id IS NULL;
  DECLARE @queueId int = COALESCE(@id, SCOPE_IDENTITY());

  UPDATE dbo.queue
  SET name = @name, name_key = @nameKey, description = @description, active = @active
  WHERE id = @queueId;
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;

  IF NOT EXISTS (
    SELECT 1
    FROM dbo.list_item AS c
    JOIN dbo.queue AS q ON q.id = c.queue_id
    WHERE c.list = N'category' AND c.active = 1 AND q.active = 1
  ) THROW 50001, 'last-queue', 1;

  -- A deactivated technician is not on the form, and keeps their place.
  DELETE dbo.queue_member
  WHERE queue_id = @queueId AND person_id IN (SELECT id FROM dbo.person WHERE active = 1);

  INSERT dbo.queue_member (person_id, queue_id)
  SELECT id, @queueId FROM dbo.person
  WHERE id IN (SELECT CAST(value AS int) FROM OPENJSON(@memberIds))
    AND role <> N'employee' AND active = 1;

  SELECT @queueId AS id;

  COMMIT;
END
