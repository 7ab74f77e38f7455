CREATE PROCEDURE dbo.token_get
  @tokenHash nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.id, p.login, p.name, p.role, p.time_zone, t.read_only, setup.stamp
  FROM dbo.api_token AS t
  JOIN dbo.person AS p ON p.id = t.person_id
  CROSS JOIN dbo.setup
  WHERE t.token_hash = @tokenHash AND p.active = 1;
END
