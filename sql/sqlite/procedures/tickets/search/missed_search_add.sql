INSERT INTO missed_search (words, created_at) VALUES (@words, @now);
DELETE FROM missed_search WHERE created_at < @forgetBefore;
