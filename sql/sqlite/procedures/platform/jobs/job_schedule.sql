UPDATE job SET due_at = @dueAt WHERE name = @name;
