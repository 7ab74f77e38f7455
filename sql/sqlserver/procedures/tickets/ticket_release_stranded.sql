-- Unassigns open tickets whose assignee no longer works their queue, so that they are not forgotten.
CREATE PROCEDURE dbo.ticket_release_stranded
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @released TABLE (ticket_id int, assignee_id int);

  UPDATE dbo.ticket SET assignee_id = NULL, version = version + 1, updated_at = @now
  OUTPUT deleted.id, deleted.assignee_id INTO @released
  WHERE is_open = 1 AND assignee_id IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM dbo.worked_queue AS w
    WHERE w.person_id = ticket.assignee_id AND w.queue_id = ticket.queue_id
  );

  INSERT dbo.ticket_event (ticket_id, kind, internal, old_value, created_at)
  SELECT r.ticket_id, N'assignee', 0, p.name, @now
  FROM @released AS r
  JOIN dbo.person AS p ON p.id = r.assignee_id;

  COMMIT;
END
