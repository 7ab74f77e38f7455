-- Makes one item due now; without @id, all that wait or have failed. One being sent is left alone.
UPDATE outbox SET state = 'waiting', due_at = @now, attempts = 0
WHERE state IN ('waiting', 'failed') AND claim IS NULL AND (@id IS NULL OR id = @id);
SELECT changes() AS items;
