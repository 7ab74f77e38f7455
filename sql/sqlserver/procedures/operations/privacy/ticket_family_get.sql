-- A ticket that the actor works and those merged into it; then those that were split from them or
-- follow them up, as far as the actor works them too.
CREATE PROCEDURE dbo.ticket_family_get
  @actorId int, @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, requester_id, created_at FROM dbo.ticket
  WHERE (id = @ticketId OR merged_into_id = @ticketId) AND EXISTS (
    SELECT 1 FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id = @ticketId AND can_work = 1
  );

  SELECT DISTINCT d.id
  FROM (
    SELECT COALESCE(merged_into_id, id) AS id FROM dbo.ticket
    WHERE split_from_id IN (
      SELECT id FROM dbo.ticket WHERE id = @ticketId OR merged_into_id = @ticketId
    )
    UNION ALL SELECT COALESCE(merged_into_id, id) FROM dbo.ticket
    WHERE follow_up_of IN (
      SELECT id FROM dbo.ticket WHERE id = @ticketId OR merged_into_id = @ticketId
    )
  ) AS d
  WHERE EXISTS (
    SELECT 1 FROM dbo.ticket_access WHERE person_id = @actorId AND ticket_id = d.id AND can_work = 1
  );
END
