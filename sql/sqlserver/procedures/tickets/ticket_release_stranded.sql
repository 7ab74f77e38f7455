-- Unassigns open tickets whose assignee no longer works their queue, so that none is forgotten.
CREATE PROCEDURE dbo.ticket_release_stranded
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  -- One at a time is enough: the job calls again while there are more.
  DECLARE @id int, @version int, @name nvarchar(201);
  SELECT @id = t.id, @version = t.version, @name = p.name
  FROM dbo.ticket AS t
  JOIN dbo.person AS p ON p.id = t.assignee_id
  WHERE t.id = (
    SELECT TOP (1) id FROM dbo.ticket AS stranded
    WHERE is_open = 1 AND assignee_id IS NOT NULL AND NOT EXISTS (
      SELECT 1 FROM dbo.worked_queue AS w
      WHERE w.person_id = stranded.assignee_id AND w.queue_id = stranded.queue_id
    )
  );

  UPDATE dbo.ticket SET assignee_id = NULL, version = version + 1, updated_at = @now
  WHERE id = @id AND version = @version;
  DECLARE @released int = @@ROWCOUNT;

  INSERT dbo.ticket_event (ticket_id, kind, internal, old_value, created_at)
  SELECT @id, N'assignee', 0, @name, @now WHERE @released = 1;

  SELECT @released AS released;

  COMMIT;
END
