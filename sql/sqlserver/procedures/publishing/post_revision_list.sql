-- Only the revision @version comes with its text.
CREATE PROCEDURE dbo.post_revision_list
  @actorId int, @postId int, @version int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) r.version, p.name AS editor_name, r.created_at, r.title,
    IIF(r.version = @version, r.body, N'') AS body
  FROM dbo.post_revision AS r
  JOIN dbo.post_access AS a ON a.post_id = r.post_id AND a.person_id = @actorId AND a.edits = 1
  JOIN dbo.person AS p ON p.id = r.editor_id
  WHERE r.post_id = @postId
  ORDER BY r.version DESC;
END
