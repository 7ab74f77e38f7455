UPDATE setting SET value = @value WHERE name = @name;

INSERT INTO setting (name, value)
SELECT @name, @value WHERE NOT EXISTS (SELECT 1 FROM setting WHERE name = @name);
