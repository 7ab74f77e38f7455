CREATE PROCEDURE dbo.setting_text_rewrite
  @rowKey nvarchar(100), @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.setting SET value = @content WHERE name = @rowKey;
END
