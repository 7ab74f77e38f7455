CREATE PROCEDURE dbo.ticket_export_get
  @actorId int, @ids nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, t.external_id, t.subject, r.login, r.name, r.email, s.login AS assignee_login,
    t.category_id, t.priority_id, t.status_id, t.location_id, t.created_at, t.updated_at,
    t.resolved_at
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId AND a.can_work = 1
  JOIN dbo.person AS r ON r.id = t.requester_id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  WHERE t.id IN (SELECT CAST(value AS int) FROM OPENJSON(@ids))
  ORDER BY t.id;

  SELECT e.ticket_id, e.kind, e.internal, e.body, p.login, p.name, e.created_at
  FROM dbo.visible_event AS e
  JOIN dbo.person AS p ON p.id = e.actor_id
  WHERE e.person_id = @actorId AND e.body IS NOT NULL AND e.kind <> N'earlier'
    AND e.ticket_id IN (SELECT CAST(value AS int) FROM OPENJSON(@ids))
  ORDER BY e.created_at, e.id;

  SELECT ticket_id, tag FROM dbo.ticket_tag
  WHERE ticket_id IN (SELECT CAST(value AS int) FROM OPENJSON(@ids))
  ORDER BY ticket_id, tag;

  SELECT ticket_id, field_id, value FROM dbo.ticket_value
  WHERE ticket_id IN (SELECT CAST(value AS int) FROM OPENJSON(@ids));
END
