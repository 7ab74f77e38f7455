CREATE PROCEDURE dbo.ticket_page_get
  @actorId int, @afterId int, @isOpen bit, @changedSince datetime2(3), @externalId nvarchar(100),
  @take int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @queues int = (SELECT COUNT(*) FROM dbo.worked_queue WHERE person_id = @actorId);

  -- Each filter is also put in a form that an index serves, for the plan to choose from.
  SELECT TOP (@take) t.id, t.external_id, t.subject, t.requester_id, t.assignee_id, t.queue_id,
    t.category_id, t.priority_id, t.status_id, t.created_at,
    IIF(a.can_work = 1, t.updated_at, t.public_at) AS changed_at
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
  WHERE t.id > @afterId AND t.stage IN (0, 1, 2)
    AND (@queues > 0 OR t.id IN (SELECT ticket_id FROM dbo.own_ticket WHERE person_id = @actorId))
    AND (@isOpen IS NULL OR (@isOpen = 0 AND t.stage = 0) OR (@isOpen = 1 AND t.stage IN (1, 2)))
    AND (@externalId IS NULL OR t.external_id = @externalId)
    AND (@changedSince IS NULL OR t.updated_at >= @changedSince)
    AND (@changedSince IS NULL OR a.can_work = 1 OR t.public_at >= @changedSince)
  ORDER BY t.id
  OPTION (RECOMPILE);
END
