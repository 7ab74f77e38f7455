CREATE PROCEDURE dbo.person_get
  @id int, @login nvarchar(200)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, login, name, role, time_zone, active, first_name, last_name, email, phone, location_id
  FROM dbo.person
  WHERE id = COALESCE(@id, (SELECT id FROM dbo.person WHERE login = @login));
END
