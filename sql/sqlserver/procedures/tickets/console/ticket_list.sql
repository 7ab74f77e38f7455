-- A page of the first of @filters, the size of each of the others, and the tally that sizes plain
-- ones. An assignee of 0 means unassigned.
CREATE PROCEDURE dbo.ticket_list
  @actorId int, @filters dbo.filter_list READONLY, @sort nvarchar(30), @afterId int, @skip int,
  @take int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @asked dbo.filter_list;
  INSERT @asked SELECT * FROM @filters;
  DECLARE @found TABLE (position int NOT NULL, place int NULL, id int NULL, total int NULL);
  DECLARE @stage int, @assigneeId int, @queueId int, @categoryId int, @priorityId int,
    @statusId int, @locationId int, @followerId int, @tag nvarchar(40), @fieldId int,
    @fieldKey nvarchar(200), @otherFieldId int, @otherFieldKey nvarchar(200),
    @filedFrom datetime2(3), @filedBefore datetime2(3), @resolvedFrom datetime2(3),
    @resolvedBefore datetime2(3), @dueBefore datetime2(3), @flag nvarchar(30);

  -- One filter at a time. RECOMPILE folds away its unused tests and orders, and the half of the
  -- statement that it does not need, so that an index serves the rest.
  DECLARE @position int = 0;
  WHILE @position IS NOT NULL
  BEGIN
    SELECT @stage = stage, @assigneeId = assignee_id, @queueId = queue_id,
      @categoryId = category_id, @priorityId = priority_id, @statusId = status_id,
      @locationId = location_id, @followerId = follower_id, @tag = tag, @fieldId = field_id,
      @fieldKey = field_key, @otherFieldId = other_field_id, @otherFieldKey = other_field_key,
      @filedFrom = filed_from, @filedBefore = filed_before, @resolvedFrom = resolved_from,
      @resolvedBefore = resolved_before, @dueBefore = due_before, @flag = flag
    FROM @asked WHERE position = @position;

    WITH matching AS (
      SELECT t.id, t.updated_at, t.due_at, t.priority_id FROM dbo.ticket AS t
      WHERE t.queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
        AND (@stage IS NULL OR t.stage = @stage) AND t.stage < 3
        AND (@assigneeId IS NULL OR COALESCE(t.assignee_id, 0) = @assigneeId)
        AND (@queueId IS NULL OR t.queue_id = @queueId)
        AND (@categoryId IS NULL OR t.category_id = @categoryId)
        AND (@priorityId IS NULL OR t.priority_id = @priorityId)
        AND (@statusId IS NULL OR t.status_id = @statusId)
        AND (@locationId IS NULL OR t.location_id = @locationId)
        AND (@filedFrom IS NULL OR t.created_at >= @filedFrom)
        AND (@filedBefore IS NULL OR t.created_at < @filedBefore)
        AND (@resolvedFrom IS NULL OR t.resolved_at >= @resolvedFrom)
        AND (@resolvedBefore IS NULL OR t.resolved_at < @resolvedBefore)
        AND (@dueBefore IS NULL OR t.due_at < @dueBefore)
        AND (
          @flag IS NULL
          OR (@flag = N'late-reply' AND t.reply_met = 0) OR (@flag = N'late' AND t.resolve_met = 0)
          OR (@flag = N'reopened' AND t.reopenings > 0)
          OR EXISTS (SELECT 1 FROM dbo.ticket_flag WHERE ticket_id = t.id AND flag = @flag)
        )
        AND (
          @followerId IS NULL
          OR t.id IN (SELECT ticket_id FROM dbo.ticket_follower WHERE person_id = @followerId)
        )
        AND (@tag IS NULL OR t.id IN (SELECT ticket_id FROM dbo.ticket_tag WHERE tag = @tag))
        AND (
          @fieldId IS NULL OR t.id IN (
            SELECT ticket_id FROM dbo.ticket_value WHERE field_id = @fieldId AND value_key = @fieldKey
          )
        )
        AND (
          @otherFieldId IS NULL OR t.id IN (
            SELECT ticket_id FROM dbo.ticket_value
            WHERE field_id = @otherFieldId AND value_key = @otherFieldKey
          )
        )
    ),
    ordered AS (
      SELECT t.id, ROW_NUMBER() OVER (
        ORDER BY
          IIF(@sort = N'updated', t.updated_at, NULL) DESC,
          IIF(@sort = N'quiet', t.updated_at, NULL),
          IIF(@sort = N'priority', priority.position, NULL),
          IIF(@sort = N'due' AND t.due_at IS NULL, 1, 0),
          IIF(@sort = N'due', t.due_at, NULL),
          IIF(@sort IN (N'updated', N'newest'), t.id, NULL) DESC,
          t.id
      ) AS place
      FROM matching AS t
      JOIN dbo.list_item AS priority ON priority.id = t.priority_id
      WHERE @position = 0 AND t.id > @afterId
    )
    INSERT @found (position, place, id, total)
    SELECT @position, place, id, NULL FROM ordered WHERE place > @skip AND place <= @skip + @take
    UNION ALL SELECT @position, NULL, NULL, COUNT(*) FROM matching WHERE @position > 0
    OPTION (RECOMPILE);

    SET @position = (SELECT MIN(position) FROM @asked WHERE position > @position);
  END;

  SELECT t.id, t.subject, t.contact_name, s.name AS assignee_name, t.category_id, t.priority_id,
    t.status_id, t.updated_at, t.due_at,
    IIF(t.stage = 0 OR v.seen_at >= t.updated_at, 0, 1) AS unread
  FROM @found AS page
  JOIN dbo.ticket AS t ON t.id = page.id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  LEFT JOIN dbo.ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
  ORDER BY page.place;

  SELECT position, total FROM @found WHERE position > 0;

  SELECT stage, queue_id, assignee_id, total FROM dbo.ticket_tally
  WHERE queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
    AND total > 0;
END
