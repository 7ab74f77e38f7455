CREATE PROCEDURE dbo.article_page_get
  @actorId int, @afterId int, @now datetime2(3), @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (@take) p.id, p.title, p.category, p.staff_only, p.published_at, p.updated_at
  FROM dbo.post AS p
  JOIN dbo.post_access AS a ON a.post_id = p.id AND a.person_id = @actorId
  WHERE p.blog_id IS NULL AND p.id > @afterId AND a.visible_from <= @now
  ORDER BY p.id;
END
