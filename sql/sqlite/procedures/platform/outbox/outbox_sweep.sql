DELETE FROM outbox WHERE state IN ('sent', 'withdrawn') AND due_at < @before;
