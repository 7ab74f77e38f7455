-- The tickets that hold those which the people asked for; all that they took part in; and the
-- articles drafted from theirs. A copy is a draft that nobody has edited, or whose ticket has gone.
CREATE PROCEDURE dbo.person_ticket_list
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @people TABLE (id int PRIMARY KEY);
  INSERT @people (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  SELECT DISTINCT COALESCE(merged_into_id, id) AS id FROM dbo.ticket
  WHERE requester_id IN (SELECT id FROM @people);

  SELECT id FROM dbo.ticket WHERE requester_id IN (SELECT id FROM @people)
  UNION SELECT merged_into_id FROM dbo.ticket
  WHERE merged_into_id IS NOT NULL AND requester_id IN (SELECT id FROM @people)
  UNION SELECT id FROM dbo.ticket WHERE assignee_id IN (SELECT id FROM @people)
  UNION SELECT ticket_id FROM dbo.ticket_event
  WHERE actor_id IN (SELECT id FROM @people)
  UNION SELECT ticket_id FROM dbo.ticket_event
  WHERE about_person_id IN (SELECT id FROM @people)
  UNION SELECT ticket_id FROM dbo.ticket_follower
  WHERE person_id IN (SELECT id FROM @people)
  UNION SELECT ticket_id FROM dbo.former_requester
  WHERE person_id IN (SELECT id FROM @people)
  UNION SELECT ticket_id FROM dbo.approval WHERE approver_id IN (SELECT id FROM @people);

  SELECT p.id, IIF(p.published_at IS NULL AND (p.version = 1 OR t.id IS NULL), 1, 0) AS is_copy
  FROM dbo.post AS p
  LEFT JOIN dbo.ticket AS t ON t.id = p.ticket_id
  WHERE COALESCE(t.requester_id, p.source_requester_id) IN (SELECT id FROM @people)
  ORDER BY p.id;
END
