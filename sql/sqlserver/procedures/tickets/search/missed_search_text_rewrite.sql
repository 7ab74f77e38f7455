-- A search is of no use with a piece missing.
CREATE PROCEDURE dbo.missed_search_text_rewrite
  @rowKey nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.missed_search WHERE id = CAST(@rowKey AS int);
END
