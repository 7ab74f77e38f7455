CREATE PROCEDURE dbo.product_list
  @id int, @categoryId int, @word1 nvarchar(200), @word2 nvarchar(200), @word3 nvarchar(200),
  @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, category_id, kind, name, description, price, needs_approval, approver_id,
    approver_login, picture_id, COUNT(*) OVER () AS total
  FROM dbo.product_card
  WHERE deleted = 0 AND (@id IS NULL OR id = @id)
    AND (@categoryId IS NULL OR category_id = @categoryId)
    AND (@word1 IS NULL OR CHARINDEX(@word1, search_key) > 0)
    AND (@word2 IS NULL OR CHARINDEX(@word2, search_key) > 0)
    AND (@word3 IS NULL OR CHARINDEX(@word3, search_key) > 0)
  ORDER BY search_key, id
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
