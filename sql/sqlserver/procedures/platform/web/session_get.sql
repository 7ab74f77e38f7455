CREATE PROCEDURE dbo.session_get
  @idHash nvarchar(64), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT data, expires_at FROM dbo.session WHERE id_hash = @idHash AND expires_at > @now;

  SELECT p.id, p.login, p.name, p.role, p.time_zone, p.chosen_queue_id, setup.stamp
  FROM dbo.session AS s
  JOIN dbo.person AS p ON p.id = s.person_id
  CROSS JOIN dbo.setup
  WHERE s.id_hash = @idHash AND s.expires_at > @now AND p.active = 1;
END
