-- The first decision stands.
UPDATE approval
SET state = @state, approver_id = COALESCE(@deciderId, approver_id), comment = @comment
WHERE id = @id AND state = 'pending';
SELECT refuse('settled') WHERE changes() = 0;
