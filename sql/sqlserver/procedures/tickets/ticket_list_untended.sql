-- Tickets whose snooze is over, and open ones whose assignee no longer works their queue.
CREATE PROCEDURE dbo.ticket_list_untended
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) id FROM dbo.ticket WHERE stage = 2 AND snoozed_until <= @now;

  SELECT TOP (500) id FROM dbo.ticket AS t
  WHERE stage IN (1, 2) AND assignee_id IS NOT NULL AND NOT EXISTS (
    SELECT 1 FROM dbo.worked_queue AS w WHERE w.person_id = t.assignee_id
      AND w.queue_id = t.queue_id
  );
END
