-- A page of one filter, the size of each filter in @counted, and the tally that sizes plain ones.
-- An assignee of 0 means unassigned. Without @stage, the order is by number.
CREATE PROCEDURE dbo.ticket_list
  @actorId int, @stage int, @assigneeId int, @queueId int, @categoryId int, @priorityId int,
  @statusId int, @locationId int, @followerId int, @tag nvarchar(40), @fieldId int,
  @fieldKey nvarchar(200), @otherFieldId int, @otherFieldKey nvarchar(200),
  @filedFrom datetime2(3), @filedBefore datetime2(3), @resolvedFrom datetime2(3),
  @resolvedBefore datetime2(3), @dueBefore datetime2(3), @flag nvarchar(30), @sort nvarchar(30),
  @afterId int, @counted dbo.filter_list READONLY, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @filters dbo.filter_list;
  INSERT @filters SELECT * FROM @counted;
  DECLARE @page TABLE (place int PRIMARY KEY, id int NOT NULL);

  -- RECOMPILE folds away the unused filters and orders, so that an index serves the rest.
  INSERT @page (place, id)
  SELECT place, id FROM (
    SELECT t.id, ROW_NUMBER() OVER (ORDER BY
      IIF(@sort = N'updated', t.updated_at, NULL) DESC,
      IIF(@sort = N'quiet', t.updated_at, NULL),
      IIF(@sort = N'priority', priority.position, NULL),
      IIF(@sort = N'due' AND t.due_at IS NULL, 1, 0),
      IIF(@sort = N'due', t.due_at, NULL),
      IIF(@sort IN (N'updated', N'newest'), t.id, NULL) DESC,
      t.id
    ) AS place
    FROM dbo.ticket AS t
    JOIN dbo.list_item AS priority ON priority.id = t.priority_id
    WHERE t.queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
      AND t.stage BETWEEN COALESCE(@stage, 0) AND COALESCE(@stage, 2) AND t.id > @afterId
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
      AND (@flag IS NULL
        OR (@flag = N'late-reply' AND t.reply_met = 0) OR (@flag = N'late' AND t.resolve_met = 0)
        OR (@flag = N'reopened' AND t.reopenings > 0) OR (@flag = N'rated' AND t.rating > 0)
        OR (@flag = N'unhappy' AND t.rating < 3))
      AND (@followerId IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_follower WHERE ticket_id = t.id AND person_id = @followerId
      ))
      AND (@tag IS NULL OR EXISTS (SELECT 1 FROM dbo.ticket_tag WHERE ticket_id = t.id
        AND tag = @tag))
      AND (@fieldId IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_value
        WHERE ticket_id = t.id AND field_id = @fieldId AND value_key = @fieldKey
      ))
      AND (@otherFieldId IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_value
        WHERE ticket_id = t.id AND field_id = @otherFieldId AND value_key = @otherFieldKey
      ))
  ) AS ordered
  WHERE place > @skip AND place <= @skip + @take
  OPTION (RECOMPILE);

  SELECT t.id, t.subject, t.contact_name, s.name AS assignee_name, t.category_id, t.priority_id,
    t.status_id, t.updated_at, t.due_at,
    IIF(t.stage = 0 OR v.seen_at >= t.updated_at, 0, 1) AS unread
  FROM @page AS page
  JOIN dbo.ticket AS t ON t.id = page.id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  LEFT JOIN dbo.ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
  ORDER BY page.place;

  SELECT f.position, (
    SELECT COUNT(*) FROM dbo.ticket AS t
    WHERE t.queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
      AND t.stage BETWEEN COALESCE(f.stage, 0) AND COALESCE(f.stage, 2)
      AND (f.assignee_id IS NULL OR COALESCE(t.assignee_id, 0) = f.assignee_id)
      AND (f.queue_id IS NULL OR t.queue_id = f.queue_id)
      AND (f.category_id IS NULL OR t.category_id = f.category_id)
      AND (f.priority_id IS NULL OR t.priority_id = f.priority_id)
      AND (f.status_id IS NULL OR t.status_id = f.status_id)
      AND (f.location_id IS NULL OR t.location_id = f.location_id)
      AND (f.filed_from IS NULL OR t.created_at >= f.filed_from)
      AND (f.filed_before IS NULL OR t.created_at < f.filed_before)
      AND (f.resolved_from IS NULL OR t.resolved_at >= f.resolved_from)
      AND (f.resolved_before IS NULL OR t.resolved_at < f.resolved_before)
      AND (f.due_before IS NULL OR t.due_at < f.due_before)
      AND (f.flag IS NULL
        OR (f.flag = N'late-reply' AND t.reply_met = 0) OR (f.flag = N'late' AND t.resolve_met = 0)
        OR (f.flag = N'reopened' AND t.reopenings > 0) OR (f.flag = N'rated' AND t.rating > 0)
        OR (f.flag = N'unhappy' AND t.rating < 3))
      AND (f.follower_id IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_follower WHERE ticket_id = t.id AND person_id = f.follower_id
      ))
      AND (f.tag IS NULL OR EXISTS (SELECT 1 FROM dbo.ticket_tag WHERE ticket_id = t.id
        AND tag = f.tag))
      AND (f.field_id IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_value
        WHERE ticket_id = t.id AND field_id = f.field_id AND value_key = f.field_key
      ))
      AND (f.other_field_id IS NULL OR EXISTS (
        SELECT 1 FROM dbo.ticket_value
        WHERE ticket_id = t.id AND field_id = f.other_field_id AND value_key = f.other_field_key
      ))
  ) AS total
  FROM @filters AS f;

  SELECT stage, queue_id, assignee_id, total FROM dbo.ticket_tally
  WHERE queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
    AND total > 0;
END
