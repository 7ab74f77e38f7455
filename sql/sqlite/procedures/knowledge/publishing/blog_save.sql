-- Adds a blog when there is no @id.
SELECT refuse('name-taken')
WHERE EXISTS (SELECT 1 FROM blog WHERE name_key = @nameKey AND id <> COALESCE(@id, 0));
SELECT refuse('too-many')
WHERE @id IS NULL AND (SELECT COUNT(*) FROM blog WHERE owner_id = @ownerId) >= @max;

UPDATE blog
SET name = @name, name_key = @nameKey, description = @description, moderated = @moderated
WHERE id = @id;

INSERT INTO blog (owner_id, name, name_key, description, moderated)
SELECT @ownerId, @name, @nameKey, @description, @moderated WHERE @id IS NULL;

SELECT COALESCE(@id, last_insert_rowid()) AS "@blogId";
SELECT @blogId AS id;
