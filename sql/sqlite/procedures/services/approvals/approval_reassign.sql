UPDATE approval SET approver_id = @approverId, reminded_at = @now
WHERE id = @id AND state = 'pending';
SELECT refuse('settled') WHERE changes() = 0;
