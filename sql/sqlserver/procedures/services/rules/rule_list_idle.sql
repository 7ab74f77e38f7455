CREATE PROCEDURE dbo.rule_list_idle
  @ruleId int, @statusIds nvarchar(max), @before datetime2(3), @restarts nvarchar(200), @afterId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (200) t.id, t.version
  FROM dbo.ticket AS t
  WHERE t.status_id IN (SELECT CAST(value AS int) FROM OPENJSON(@statusIds))
    AND t.active_at <= @before AND t.stage < 2 AND t.id > @afterId
    AND NOT EXISTS (
      SELECT 1 FROM dbo.rule_visit AS v
      WHERE v.ticket_id = t.id AND v.rule_id = @ruleId AND v.active_at = t.active_at
        AND COALESCE(v.unmet_version, t.version) = t.version
    )
    AND NOT EXISTS (
      SELECT 1 FROM dbo.ticket_event AS e
      WHERE e.ticket_id = t.id AND e.created_at > @before
        AND e.kind IN (SELECT value FROM STRING_SPLIT(@restarts, N' '))
    );
END
