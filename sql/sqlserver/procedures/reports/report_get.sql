-- Counts of alike tickets, from which the program works out each figure for each group.
CREATE PROCEDURE dbo.report_get
  @actorId int, @queueIds nvarchar(max), @from datetime2(3), @before datetime2(3), @by nvarchar(30),
  @fieldId int, @spans dbo.span_list READONLY, @ages dbo.span_list READONLY
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @periods dbo.span_list;
  DECLARE @bands dbo.span_list;
  INSERT @periods SELECT * FROM @spans;
  INSERT @bands SELECT * FROM @ages;

  IF NOT EXISTS (SELECT 1 FROM dbo.person WHERE id = @actorId AND role = N'manager' AND active = 1)
    THROW 50001, 'not-found', 1;

  SELECT item_id, answer, reply_minutes AS minutes, reply_met AS met, COUNT(*) AS total
  FROM (
    SELECT t.reply_minutes, t.reply_met,
      CASE @by
        WHEN N'queue' THEN t.queue_id WHEN N'category' THEN t.category_id
        WHEN N'technician' THEN t.assignee_id WHEN N'location' THEN t.location_id
        WHEN N'priority' THEN t.priority_id WHEN N'status' THEN t.status_id
      END AS item_id,
      v.value_key AS answer
    FROM dbo.ticket AS t
    LEFT JOIN dbo.ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
    WHERE t.created_at >= @from AND t.created_at < @before AND t.stage < 3
      AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
  ) AS filed
  GROUP BY item_id, answer, reply_minutes, reply_met
  OPTION (RECOMPILE);

  SELECT item_id, answer, resolve_minutes AS minutes, resolve_met AS met, COUNT(*) AS total,
    SUM(reopened) AS reopened, COUNT(rating) AS rated, COALESCE(SUM(rating), 0) AS stars
  FROM (
    SELECT t.resolve_minutes, t.resolve_met, t.rating, IIF(t.reopenings > 0, 1, 0) AS reopened,
      CASE @by
        WHEN N'queue' THEN t.queue_id WHEN N'category' THEN t.category_id
        WHEN N'technician' THEN t.assignee_id WHEN N'location' THEN t.location_id
        WHEN N'priority' THEN t.priority_id WHEN N'status' THEN t.status_id
      END AS item_id,
      v.value_key AS answer
    FROM dbo.ticket AS t
    LEFT JOIN dbo.ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
    WHERE t.resolved_at >= @from AND t.resolved_at < @before AND t.stage = 0
      AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
  ) AS resolved
  GROUP BY item_id, answer, resolve_minutes, resolve_met
  OPTION (RECOMPILE);

  SELECT item_id, answer, SUM(spent) AS minutes
  FROM (
    SELECT e.minutes AS spent,
      CASE @by
        WHEN N'queue' THEN t.queue_id WHEN N'category' THEN t.category_id
        WHEN N'technician' THEN e.actor_id WHEN N'location' THEN t.location_id
        WHEN N'priority' THEN t.priority_id WHEN N'status' THEN t.status_id
      END AS item_id,
      v.value_key AS answer
    FROM dbo.ticket_event AS e
    JOIN dbo.ticket AS t ON t.id = e.ticket_id
    LEFT JOIN dbo.ticket_value AS v ON v.ticket_id = t.id AND v.field_id = @fieldId
    WHERE e.kind = N'time' AND e.created_at >= @from AND e.created_at < @before
      AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
  ) AS spent
  GROUP BY item_id, answer
  OPTION (RECOMPILE);

  SELECT
    (
      SELECT COUNT(*) FROM dbo.ticket AS t
      WHERE t.created_at >= p.starts_at AND t.created_at < p.ends_at
        AND t.stage < 3 AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
    ) AS filed,
    (
      SELECT COUNT(*) FROM dbo.ticket AS t
      WHERE t.resolved_at >= p.starts_at AND t.resolved_at < p.ends_at
        AND t.stage = 0 AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
    ) AS resolved
  FROM @periods AS p
  ORDER BY p.starts_at;

  SELECT (
    SELECT COUNT(*) FROM dbo.ticket AS t
    WHERE t.stage = 1 AND t.created_at >= b.starts_at AND t.created_at < b.ends_at
      AND t.queue_id IN (SELECT CAST(value AS int) FROM OPENJSON(@queueIds))
  ) AS total
  FROM @bands AS b
  ORDER BY b.starts_at DESC;

  SELECT id, name FROM dbo.person
  WHERE @by = N'technician'
    AND (role <> N'employee' OR id IN (SELECT assignee_id FROM dbo.ticket_tally));
END
