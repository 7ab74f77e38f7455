CREATE PROCEDURE dbo.setting_set
  @name nvarchar(100), @value nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.setting SET value = @value WHERE name = @name;

  INSERT dbo.setting (name, value)
  SELECT @name, @value WHERE NOT EXISTS (SELECT 1 FROM dbo.setting WHERE name = @name);

  COMMIT;
END
