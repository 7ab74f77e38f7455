INSERT INTO job (name, due_at)
SELECT @name, @now WHERE NOT EXISTS (SELECT 1 FROM job WHERE name = @name);

UPDATE job SET due_at = @until WHERE name = @name AND due_at <= @now;
SELECT changes() AS won;
