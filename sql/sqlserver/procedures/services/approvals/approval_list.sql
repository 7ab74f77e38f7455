-- One approval, a ticket's, or with @waiting what the actor has to decide: their own, and for a
-- manager also those whose approver can't. Seen by the approver and by the ticket's readers.
CREATE PROCEDURE dbo.approval_list
  @actorId int, @id int, @ticketId int, @waiting bit, @remindedBefore datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (500) v.id, v.ticket_id, v.order_id, t.subject, t.requester_id,
    r.name AS requester_name, v.asker_id, v.approver_id, p.name AS approver_name,
    p.email AS approver_email, v.approver_decides, v.decides, v.decidable, v.state, v.question,
    v.comment, v.created_at
  FROM (
    SELECT a.id, a.ticket_id, a.order_id, a.asker_id, a.approver_id, a.state, a.question, a.comment,
      a.created_at, a.reminded_at,
      IIF(
        EXISTS (
          SELECT 1 FROM dbo.approval_decider WHERE approval_id = a.id AND person_id = a.approver_id
        ), 1, 0
      ) AS approver_decides,
      IIF(
        EXISTS (
          SELECT 1 FROM dbo.approval_decider WHERE approval_id = a.id AND person_id = @actorId
        ), 1, 0
      ) AS decides,
      IIF(EXISTS (SELECT 1 FROM dbo.approval_decider WHERE approval_id = a.id), 1, 0) AS decidable
    FROM dbo.approval AS a
    WHERE a.id IN (
      SELECT @id
      UNION ALL SELECT id FROM dbo.approval WHERE ticket_id = @ticketId
      UNION ALL SELECT id FROM dbo.approval WHERE state = N'pending' AND @waiting = 1
    )
  ) AS v
  JOIN dbo.ticket AS t ON t.id = v.ticket_id
  JOIN dbo.person AS r ON r.id = t.requester_id
  JOIN dbo.person AS p ON p.id = v.approver_id
  JOIN dbo.person AS me ON me.id = @actorId AND me.active = 1
  WHERE (
    v.approver_id = @actorId OR EXISTS (
      SELECT 1 FROM dbo.ticket_access WHERE ticket_id = v.ticket_id AND person_id = @actorId
    )
  )
    AND (
      @waiting = 0 OR (
        t.stage IN (1, 2) AND (
          (v.decides = 1 AND (v.approver_id = @actorId OR v.approver_decides = 0))
          OR v.reminded_at <= @remindedBefore
        )
      )
    )
  ORDER BY v.id;
END
