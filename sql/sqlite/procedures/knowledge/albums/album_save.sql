-- Adds an album when there is no @id.
SELECT refuse('name-taken')
WHERE EXISTS (SELECT 1 FROM album WHERE title_key = @titleKey AND id <> COALESCE(@id, 0));
SELECT refuse('too-many') WHERE @id IS NULL AND (SELECT COUNT(*) FROM album) >= @max;

UPDATE album SET title = @title, title_key = @titleKey, description = @description WHERE id = @id;

INSERT INTO album (title, title_key, description)
SELECT @title, @titleKey, @description WHERE @id IS NULL;

SELECT COALESCE(@id, last_insert_rowid()) AS "@albumId";
SELECT @albumId AS id;
