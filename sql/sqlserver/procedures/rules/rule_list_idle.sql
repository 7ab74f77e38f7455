CREATE PROCEDURE dbo.rule_list_idle
  @ruleId int, @statusIds nvarchar(max), @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (200) t.id FROM dbo.ticket AS t
  WHERE t.status_id IN (SELECT CAST(value AS int) FROM OPENJSON(@statusIds))
    AND t.active_at <= @before AND t.stage < 2 AND NOT EXISTS (
      SELECT 1 FROM dbo.rule_visit AS v
      WHERE v.ticket_id = t.id AND v.rule_id = @ruleId AND v.active_at = t.active_at
    );
END
