-- Only the revision @version comes with its text.
CREATE PROCEDURE dbo.post_revision_list
  @actorId int, @postId int, @version int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) r.version, p.name AS editor_name, r.created_at, r.title,
    IIF(r.version = @version, r.body, N'') AS body,
    IIF(s.from_ticket = 1 AND r.was_published = 0 AND r.version < s.version, 1, 0) AS is_private
  FROM dbo.post_revision AS r
  JOIN dbo.post AS s ON s.id = r.post_id
  JOIN dbo.post_access AS a ON a.post_id = r.post_id AND a.person_id = @actorId AND a.edits = 1
  JOIN dbo.person AS p ON p.id = r.editor_id
  WHERE r.post_id = @postId AND a.visible_from <= @now
    AND (a.reads_drafts = 1 OR r.was_published = 1 OR r.version = s.version)
  ORDER BY r.version DESC;
END
