-- One approval, a ticket's, or with @waiting what the actor has to decide: their own, and for a
-- manager also those whose approver has left. Seen by the approver and by the ticket's readers.
CREATE PROCEDURE dbo.approval_list
  @actorId int, @id int, @ticketId int, @waiting bit, @remindedBefore datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) v.id, v.ticket_id, v.order_id, t.subject, t.requester_id,
    r.name AS requester_name, v.asker_id, v.approver_id, p.name AS approver_name,
    p.email AS approver_email, p.active AS approver_active, v.state, v.question, v.comment,
    v.created_at
  FROM dbo.approval AS v
  JOIN dbo.ticket AS t ON t.id = v.ticket_id
  JOIN dbo.person AS r ON r.id = t.requester_id
  JOIN dbo.person AS p ON p.id = v.approver_id
  JOIN dbo.person AS me ON me.id = @actorId AND me.active = 1
  WHERE v.id IN (
      SELECT @id
      UNION ALL SELECT id FROM dbo.approval WHERE ticket_id = @ticketId
      UNION ALL SELECT id FROM dbo.approval WHERE state = N'pending' AND @waiting = 1
    )
    AND (v.approver_id = @actorId OR EXISTS (
      SELECT 1 FROM dbo.ticket_access WHERE ticket_id = v.ticket_id AND person_id = @actorId
    ))
    AND (@waiting = 0 OR (t.stage IN (1, 2) AND (
      v.approver_id = @actorId OR (p.active = 0 AND me.role = N'manager')
      OR v.reminded_at <= @remindedBefore
    )))
  ORDER BY v.id;
END
