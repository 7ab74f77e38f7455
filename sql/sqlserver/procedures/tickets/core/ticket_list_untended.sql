-- Tickets whose snooze is over, and open ones whose assignee no longer works their queue.
CREATE PROCEDURE dbo.ticket_list_untended
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) id FROM dbo.ticket WHERE stage = 2 AND snoozed_until <= @now;

  -- The tally says whether there are any, so that the open tickets are seldom read.
  SELECT TOP (500) t.id
  FROM dbo.ticket_tally AS y
  JOIN dbo.ticket AS t ON t.stage = y.stage AND t.queue_id = y.queue_id
    AND t.assignee_id = y.assignee_id
  WHERE y.stage IN (1, 2) AND y.assignee_id <> 0 AND y.total > 0 AND NOT EXISTS (
    SELECT 1 FROM dbo.worked_queue AS w
    WHERE w.person_id = y.assignee_id AND w.queue_id = y.queue_id
  );
END
