CREATE PROCEDURE dbo.setting_get
  @name nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT value FROM dbo.setting WHERE name = @name;
END
