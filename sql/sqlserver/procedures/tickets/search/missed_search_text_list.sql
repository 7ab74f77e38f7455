CREATE PROCEDURE dbo.missed_search_text_list
  @after nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) CAST(id AS nvarchar(100)) AS row_key, words AS content FROM dbo.missed_search
  WHERE id > CAST(N'0' + @after AS int) ORDER BY id;
END
