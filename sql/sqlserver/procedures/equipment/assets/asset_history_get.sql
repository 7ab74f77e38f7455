CREATE PROCEDURE dbo.asset_history_get
  @actorId int, @assetId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (200) e.state, h.name AS holder_name, p.name AS actor_name, e.created_at
  FROM dbo.asset_event AS e
  JOIN dbo.person AS p ON p.id = e.actor_id
  JOIN dbo.person AS me ON me.id = @actorId AND me.role <> N'employee'
  LEFT JOIN dbo.person AS h ON h.id = e.holder_id
  WHERE e.asset_id = @assetId
  ORDER BY e.id DESC;

  SELECT TOP (200) t.id, t.subject, t.status_id
  FROM dbo.ticket_asset AS l
  JOIN dbo.ticket_access AS a ON a.ticket_id = l.ticket_id AND a.person_id = @actorId
  JOIN dbo.ticket AS t ON t.id = l.ticket_id
  WHERE l.asset_id = @assetId
  ORDER BY t.id DESC;
END
