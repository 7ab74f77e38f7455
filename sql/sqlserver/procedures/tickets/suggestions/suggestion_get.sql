-- Those of the candidates that the actor may open. A done ticket comes with its last answer.
CREATE PROCEDURE dbo.suggestion_get
  @actorId int, @ticketIds nvarchar(max), @postIds nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, t.external_id, t.subject, t.status_id,
    (
      SELECT TOP (1) LEFT(e.body, 400) FROM dbo.ticket_event AS e
      WHERE e.ticket_id = t.id AND t.stage = 0 AND e.kind = N'reply'
        AND e.actor_id <> t.requester_id
      ORDER BY e.created_at DESC, e.id DESC
    ) AS solution
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
  WHERE t.id IN (SELECT CAST(value AS int) FROM OPENJSON(@ticketIds)) AND t.stage < 3;

  SELECT s.id, s.title, s.staff_only
  FROM dbo.post AS s
  JOIN dbo.post_access AS a ON a.post_id = s.id AND a.person_id = @actorId
  WHERE s.id IN (SELECT CAST(value AS int) FROM OPENJSON(@postIds)) AND s.published_at <= @now;
END
