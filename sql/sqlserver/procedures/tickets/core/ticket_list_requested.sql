-- One person's tickets, as far as the actor may see them; those waiting for that person first.
CREATE PROCEDURE dbo.ticket_list_requested
  @actorId int, @personId int, @isOpen bit, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, t.subject, t.requester_id, t.contact_name, t.status_id, s.name AS assignee_name,
    t.public_at, IIF(COALESCE(v.seen_at, t.created_at) < t.public_at, 1, 0) AS unread,
    COUNT(*) OVER () AS total
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
  JOIN dbo.list_item AS status ON status.id = t.status_id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  LEFT JOIN dbo.ticket_visit AS v ON v.ticket_id = t.id AND v.person_id = @actorId
  WHERE t.id IN (SELECT ticket_id FROM dbo.own_ticket WHERE person_id = @personId)
    AND IIF(t.stage = 2, 1, t.stage) = @isOpen
  ORDER BY IIF(status.state = N'waiting' AND t.requester_id = @personId, 0, 1), t.public_at DESC,
    t.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
