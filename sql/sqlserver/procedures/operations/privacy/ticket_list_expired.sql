-- Some tickets that were closed before @before, and those that were merged into them.
CREATE PROCEDURE dbo.ticket_list_expired
  @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @closed TABLE (id int PRIMARY KEY);
  INSERT @closed (id)
  SELECT TOP (200) t.id
  FROM dbo.ticket AS t
  JOIN dbo.list_item AS s ON s.id = t.status_id AND s.state = N'closed'
  WHERE t.stage = 0 AND t.updated_at < @before
    AND NOT EXISTS (SELECT 1 FROM dbo.shop_order WHERE ticket_id = t.id AND state = N'open')
  ORDER BY t.updated_at;

  SELECT id FROM @closed
  UNION SELECT id FROM dbo.ticket WHERE merged_into_id IN (SELECT id FROM @closed);
END
