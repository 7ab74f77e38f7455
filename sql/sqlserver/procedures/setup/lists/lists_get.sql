CREATE PROCEDURE dbo.lists_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, list, queue_id, name, state, stops_clock, is_default, active FROM dbo.list_item
  ORDER BY position, id;

  SELECT id, name, description, active, is_application FROM dbo.queue ORDER BY name_key;

  SELECT id, login, name, email, role, away_until
  FROM dbo.person
  WHERE role IN (N'technician', N'manager') AND active = 1
  ORDER BY search_key, id;

  SELECT person_id, queue_id FROM dbo.queue_member;
END
