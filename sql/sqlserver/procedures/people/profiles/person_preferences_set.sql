CREATE PROCEDURE dbo.person_preferences_set
  @id int, @street nvarchar(200), @postcode nvarchar(20), @city nvarchar(100),
  @country nvarchar(100), @timeZone nvarchar(60), @muted nvarchar(500)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.person
  SET street = @street, postcode = @postcode, city = @city, country = @country,
    time_zone = @timeZone, muted = @muted
  WHERE id = @id;
END
