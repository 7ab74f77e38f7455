INSERT INTO setting (name, value)
SELECT @name, @value WHERE NOT EXISTS (SELECT 1 FROM setting WHERE name = @name);

SELECT value FROM setting WHERE name = @name;
