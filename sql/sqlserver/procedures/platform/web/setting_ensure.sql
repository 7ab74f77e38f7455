CREATE PROCEDURE dbo.setting_ensure
  @name nvarchar(100), @value nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.setting (name, value)
  SELECT @name, @value WHERE NOT EXISTS (SELECT 1 FROM dbo.setting WHERE name = @name);

  SELECT value FROM dbo.setting WHERE name = @name;

  COMMIT;
END
