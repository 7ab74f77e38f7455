CREATE PROCEDURE dbo.emptiness_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT (SELECT COUNT(*) FROM dbo.person WHERE role <> N'desk') AS people,
    (SELECT COUNT(*) FROM dbo.ticket) AS tickets;
END
