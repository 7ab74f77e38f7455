-- Their own tickets as they see them, and what they wrote anywhere else.
CREATE PROCEDURE dbo.person_data_get
  @id int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, subject, contact_name, contact_phone, contact_email, rating, created_at
  FROM dbo.ticket WHERE requester_id = @id ORDER BY id;

  SELECT e.ticket_id, p.name AS author, e.body, e.html,
    IIF(e.actor_id = @id, e.quoted, NULL) AS quoted, e.created_at
  FROM dbo.ticket_event AS e
  JOIN dbo.person AS p ON p.id = e.actor_id
  WHERE e.body IS NOT NULL AND e.id IN (
    SELECT id FROM dbo.ticket_event WHERE actor_id = @id
    UNION ALL SELECT id FROM dbo.ticket_event
    WHERE internal = 0 AND ticket_id IN (SELECT id FROM dbo.ticket WHERE requester_id = @id)
  )
  ORDER BY e.ticket_id, e.created_at, e.id;

  SELECT v.ticket_id, f.name AS field, v.value
  FROM dbo.ticket_value AS v
  JOIN dbo.ticket AS t ON t.id = v.ticket_id AND t.requester_id = @id
  JOIN dbo.field AS f ON f.id = v.field_id AND f.visible = 1;

  SELECT post_id, body, created_at FROM dbo.post_comment WHERE author_id = @id ORDER BY id;

  SELECT ticket_id, state, comment FROM dbo.approval WHERE approver_id = @id ORDER BY id;

  SELECT id, name, stored_as, scan FROM dbo.stored_file WHERE owner_id = @id ORDER BY id;
END
