CREATE PROCEDURE dbo.session_text_list
  @after nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (50) id_hash AS row_key, data AS content FROM dbo.session
  WHERE id_hash > @after AND data LIKE N'%"held"%' ORDER BY id_hash;
END
