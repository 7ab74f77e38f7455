-- When a closed ticket was closed, and the latest of its follow-ups that the actor can see.
CREATE PROCEDURE dbo.follow_up_get
  @actorId int, @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @id int = (
    SELECT ticket_id FROM dbo.ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
  );

  -- A move from one closed status to another is not a second closing.
  DECLARE @lastUnclosed int = (
    SELECT COALESCE(MAX(e.id), 0)
    FROM dbo.ticket_event AS e
    LEFT JOIN dbo.list_item AS s ON s.id = e.about_item_id
    WHERE e.ticket_id = @id AND e.kind = N'status' AND e.merged_from_id IS NULL
      AND COALESCE(s.state, N'') <> N'closed'
  );

  -- A ticket that was imported closed has no history of it.
  SELECT COALESCE(
    (
      SELECT MIN(created_at) FROM dbo.ticket_event
      WHERE ticket_id = @id AND kind = N'status' AND merged_from_id IS NULL AND id > @lastUnclosed
    ),
    resolved_at,
    updated_at
  ) AS closed_at
  FROM dbo.ticket
  WHERE id = @id;

  SELECT TOP (1) a.ticket_id AS id
  FROM dbo.ticket AS f
  JOIN dbo.ticket_access AS a
    ON a.ticket_id = COALESCE(f.merged_into_id, f.id) AND a.person_id = @actorId
  WHERE a.ticket_id <> @id AND f.follow_up_of IS NOT NULL
    AND f.follow_up_of IN (SELECT id FROM dbo.ticket WHERE id = @id OR merged_into_id = @id)
  ORDER BY f.id DESC;
END
