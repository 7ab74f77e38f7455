CREATE PROCEDURE dbo.file_get
  @actorId int, @fileId int, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT f.id, f.name, f.size, f.format, f.width, f.height, f.pages, f.original_width, f.scan,
    f.original_height, f.threat, f.stored_as, f.holder, f.holder_id,
    f.title, f.description, a.edits, a.deletes, e.ticket_id, COALESCE(e.internal, 0) AS internal
  FROM dbo.file_access AS a
  JOIN dbo.stored_file AS f ON f.id = a.file_id
  LEFT JOIN dbo.ticket_event AS e ON f.holder = N'event' AND e.id = f.holder_id
  WHERE a.person_id = @actorId AND a.file_id = @fileId
    AND (f.holder <> N'post' OR a.visible_from <= @now);
END
