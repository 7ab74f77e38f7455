SELECT p.id, p.title, p.category, p.staff_only, p.published_at, p.updated_at
FROM post AS p
JOIN post_access AS a ON a.post_id = p.id AND a.person_id = @actorId
WHERE p.blog_id IS NULL AND p.id > @afterId AND a.visible_from <= @now
ORDER BY p.id LIMIT @take;
