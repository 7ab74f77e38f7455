CREATE PROCEDURE dbo.setting_text_list
  @name nvarchar(100), @after nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT name AS row_key, value AS content FROM dbo.setting WHERE name = @name AND name > @after;
END
