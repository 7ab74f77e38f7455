-- Only the revision @version comes with its text.
SELECT r.version, p.name AS editor_name, r.created_at, r.title,
  iif(r.version = @version, r.body, '') AS body
FROM post_revision AS r
JOIN post_access AS a ON a.post_id = r.post_id AND a.person_id = @actorId AND a.edits = 1
JOIN person AS p ON p.id = r.editor_id
WHERE r.post_id = @postId
ORDER BY r.version DESC LIMIT 500;
