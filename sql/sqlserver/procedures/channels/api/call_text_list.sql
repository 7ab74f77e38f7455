CREATE PROCEDURE dbo.call_text_list
  @after nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (50) key_hash AS row_key, answer AS content FROM dbo.api_call
  WHERE key_hash > @after ORDER BY key_hash;
END
