UPDATE outbox SET state = @state, problem = @problem, due_at = @dueAt, claim = NULL
WHERE id = @id AND claim = @claim;
SELECT changes() AS settled;
