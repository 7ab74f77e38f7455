CREATE PROCEDURE dbo.credential_get
  @login nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, login, name, role, time_zone, active, source, password_hash, totp_secret
  FROM dbo.person WHERE login = @login;
END
