SELECT id, title, substr(plain, 1, 4000) AS plain FROM post
WHERE blog_id IS NULL AND published_at IS NOT NULL;
