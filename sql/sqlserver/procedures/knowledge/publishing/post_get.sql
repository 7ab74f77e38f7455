CREATE PROCEDURE dbo.post_get
  @actorId int, @postId int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @edits int = (
    SELECT edits FROM dbo.post_access
    WHERE person_id = @actorId AND post_id = @postId AND visible_from <= @now
  );

  SELECT s.id, s.blog_id, s.version, s.title, s.category, s.staff_only, s.published_at, s.review_at,
    s.body, s.plain, s.updated_at, p.name AS author_name, @edits AS edits,
    (SELECT COUNT(*) FROM dbo.post_vote WHERE post_id = s.id AND helpful = 1) AS helped,
    (SELECT COUNT(*) FROM dbo.post_vote WHERE post_id = s.id) AS votes
  FROM dbo.post AS s
  JOIN dbo.person AS p ON p.id = s.author_id
  WHERE s.id = @postId AND @edits IS NOT NULL;

  SELECT c.id, p.name AS author_name, c.shown, c.body, c.created_at
  FROM dbo.post_comment AS c
  JOIN dbo.person AS p ON p.id = c.author_id
  WHERE c.post_id = @postId AND @edits IS NOT NULL
    AND (c.shown = 1 OR @edits = 1 OR c.author_id = @actorId)
  ORDER BY c.id;
END
