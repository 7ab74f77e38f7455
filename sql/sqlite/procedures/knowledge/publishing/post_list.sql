-- A blog's posts, newest first, or without @blogId the articles; their categories; and their times.
SELECT s.id, s.title, s.category, s.staff_only, s.published_at, s.review_at,
  substr(s.plain, 1, 200) AS opening,
  (SELECT COUNT(*) FROM post_comment WHERE post_id = s.id AND shown = 1) AS comments,
  COUNT(*) OVER () AS total
FROM post AS s
JOIN post_access AS a ON a.post_id = s.id AND a.person_id = @actorId AND a.visible_from <= @now
WHERE (s.blog_id = @blogId OR (s.blog_id IS NULL AND @blogId IS NULL))
  AND (@category IS NULL OR s.category = @category)
  AND (@from IS NULL OR (s.published_at >= @from AND s.published_at < @before))
ORDER BY COALESCE(s.published_at, s.updated_at) DESC, s.id DESC
LIMIT @take OFFSET @skip;

SELECT s.category AS name, COUNT(*) AS total
FROM post AS s
JOIN post_access AS a ON a.post_id = s.id AND a.person_id = @actorId AND a.visible_from <= @now
WHERE (s.blog_id = @blogId OR (s.blog_id IS NULL AND @blogId IS NULL)) AND s.category <> ''
GROUP BY s.category
ORDER BY s.category;

SELECT published_at FROM post
WHERE blog_id = @blogId AND published_at <= @now
ORDER BY published_at DESC LIMIT 5000;
