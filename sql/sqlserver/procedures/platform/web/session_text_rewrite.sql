CREATE PROCEDURE dbo.session_text_rewrite
  @rowKey nvarchar(100), @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.session SET data = @content WHERE id_hash = @rowKey;
END
