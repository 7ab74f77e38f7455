-- A blog's posts, newest first, or without @blogId the articles; their categories; and their times.
CREATE PROCEDURE dbo.post_list
  @actorId int, @blogId int, @category nvarchar(60), @from datetime2(3), @before datetime2(3),
  @now datetime2(3), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT s.id, s.title, s.category, s.staff_only, s.published_at, s.review_at,
    LEFT(s.plain, 200) AS opening,
    (SELECT COUNT(*) FROM dbo.post_comment WHERE post_id = s.id AND shown = 1) AS comments,
    COUNT(*) OVER () AS total
  FROM dbo.post AS s
  JOIN dbo.post_access AS a ON a.post_id = s.id AND a.person_id = @actorId
    AND a.visible_from <= @now
  WHERE (s.blog_id = @blogId OR (s.blog_id IS NULL AND @blogId IS NULL))
    AND (@category IS NULL OR s.category = @category)
    AND (@from IS NULL OR (s.published_at >= @from AND s.published_at < @before))
  ORDER BY COALESCE(s.published_at, s.updated_at) DESC, s.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;

  SELECT s.category AS name, COUNT(*) AS total
  FROM dbo.post AS s
  JOIN dbo.post_access AS a ON a.post_id = s.id AND a.person_id = @actorId
    AND a.visible_from <= @now
  WHERE (s.blog_id = @blogId OR (s.blog_id IS NULL AND @blogId IS NULL)) AND s.category <> N''
  GROUP BY s.category
  ORDER BY s.category;

  SELECT TOP (5000) published_at FROM dbo.post
  WHERE blog_id = @blogId AND published_at <= @now
  ORDER BY published_at DESC;
END
