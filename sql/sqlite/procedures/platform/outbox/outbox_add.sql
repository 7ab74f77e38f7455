INSERT INTO outbox (template, person_id, address, data, created_at, due_at)
VALUES (@template, @personId, @address, @data, @now, @now);
