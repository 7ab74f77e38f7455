CREATE PROCEDURE dbo.ticket_page_get
  @actorId int, @afterId int, @isOpen bit, @changedSince datetime2(3), @externalId nvarchar(100),
  @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (@take) t.id, t.external_id, t.subject, t.requester_id, t.assignee_id, t.queue_id,
    t.category_id, t.priority_id, t.status_id, t.created_at,
    IIF(a.works = 1, t.updated_at, t.public_at) AS changed_at
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
  WHERE t.id > @afterId AND t.merged_into_id IS NULL
    AND (@isOpen IS NULL OR IIF(t.stage = 0, 0, 1) = @isOpen)
    AND (@externalId IS NULL OR t.external_id = @externalId)
    AND (@changedSince IS NULL OR IIF(a.works = 1, t.updated_at, t.public_at) >= @changedSince)
  ORDER BY t.id
  OPTION (RECOMPILE);
END
