-- Only the revision @version comes with its text.
SELECT r.version, p.name AS editor_name, r.created_at, r.title,
  iif(r.version = @version, r.body, '') AS body,
  iif(s.from_ticket = 1 AND r.was_published = 0 AND r.version < s.version, 1, 0) AS is_private
FROM post_revision AS r
JOIN post AS s ON s.id = r.post_id
JOIN post_access AS a ON a.post_id = r.post_id AND a.person_id = @actorId AND a.edits = 1
JOIN person AS p ON p.id = r.editor_id
WHERE r.post_id = @postId AND a.visible_from <= @now
  AND (a.reads_drafts = 1 OR r.was_published = 1 OR r.version = s.version)
ORDER BY r.version DESC LIMIT 500;
