CREATE PROCEDURE dbo.link_text_list
  @after nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) token_hash AS row_key, email AS content FROM dbo.link
  WHERE token_hash > @after ORDER BY token_hash;
END
