SELECT refuse('own')
WHERE @approverId = @askerId OR EXISTS (
  SELECT 1 FROM ticket_party WHERE ticket_id = @ticketId AND person_id = @approverId
);
SELECT refuse('asked')
WHERE EXISTS (
  SELECT 1 FROM approval
  WHERE ticket_id = @ticketId AND approver_id = @approverId AND state = 'pending'
);

UPDATE ticket SET approvals = approvals + 1 WHERE id = @ticketId AND approvals < @maxApprovals;
SELECT refuse('too-many') WHERE changes() = 0;

INSERT INTO approval (
  ticket_id, order_id, asker_id, approver_id, state, question, created_at, reminded_at
)
VALUES (@ticketId, @orderId, @askerId, @approverId, 'pending', @question, @now, @now);

SELECT last_insert_rowid() AS id;
