SELECT b.id, b.owner_id, b.name, b.description, b.moderated, p.name AS owner_name,
  (SELECT COUNT(*) FROM post WHERE blog_id = b.id AND published_at <= @now) AS posts,
  COUNT(*) OVER () AS total
FROM blog AS b
JOIN person AS p ON p.id = b.owner_id
WHERE (@id IS NULL OR b.id = @id) AND (@ownerId IS NULL OR b.owner_id = @ownerId)
ORDER BY b.name_key
LIMIT @take OFFSET @skip;
