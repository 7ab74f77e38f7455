CREATE PROCEDURE dbo.article_texts_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, title, LEFT(plain, 4000) AS plain FROM dbo.post
  WHERE blog_id IS NULL AND published_at IS NOT NULL;
END
