-- @assigneeId 0 means unassigned.
CREATE PROCEDURE dbo.ticket_list
  @actorId int, @isOpen bit, @assigneeId int, @queueId int, @categoryId int, @priorityId int,
  @statusId int, @sort nvarchar(30), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, t.subject, t.contact_name, s.name AS assignee_name, t.category_id, t.priority_id,
    t.status_id, t.updated_at, hit.total
  FROM (
    SELECT t.id, COUNT(*) OVER () AS total,
      ROW_NUMBER() OVER (ORDER BY
        IIF(@sort = N'updated', t.updated_at, NULL) DESC,
        IIF(@sort = N'quiet', t.updated_at, NULL),
        IIF(@sort = N'priority', priority.position, NULL),
        IIF(@sort IN (N'updated', N'newest'), -t.id, t.id)
      ) AS place
    FROM dbo.ticket AS t
    JOIN dbo.list_item AS priority ON priority.id = t.priority_id
    WHERE t.is_open = @isOpen
      AND t.queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
      AND (@assigneeId IS NULL OR COALESCE(t.assignee_id, 0) = @assigneeId)
      AND (@queueId IS NULL OR t.queue_id = @queueId)
      AND (@categoryId IS NULL OR t.category_id = @categoryId)
      AND (@priorityId IS NULL OR t.priority_id = @priorityId)
      AND (@statusId IS NULL OR t.status_id = @statusId)
  ) AS hit
  JOIN dbo.ticket AS t ON t.id = hit.id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  WHERE hit.place > @skip AND hit.place <= @skip + @take
  ORDER BY hit.place
  OPTION (RECOMPILE);

  SELECT COUNT(*) AS all_open, COUNT(IIF(assignee_id = @actorId, 1, NULL)) AS mine,
    COUNT(IIF(assignee_id IS NULL, 1, NULL)) AS unassigned
  FROM dbo.ticket
  WHERE is_open = 1
    AND queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId);
END
