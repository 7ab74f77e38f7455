-- One person's tickets, as far as the actor may see them; those waiting for that person first.
CREATE PROCEDURE dbo.ticket_list_requested
  @actorId int, @requesterId int, @isOpen bit, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT t.id, t.subject, t.status_id, s.name AS assignee_name, t.public_at,
    COUNT(*) OVER () AS total
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId
  JOIN dbo.list_item AS status ON status.id = t.status_id
  LEFT JOIN dbo.person AS s ON s.id = t.assignee_id
  WHERE t.requester_id = @requesterId AND t.is_open = @isOpen
  ORDER BY IIF(status.state = N'waiting', 0, 1), t.public_at DESC, t.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
