SELECT name AS row_key, value AS content FROM setting WHERE name = @name AND name > @after;
