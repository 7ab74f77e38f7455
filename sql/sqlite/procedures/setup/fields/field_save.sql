-- Adds a field when there is no @id. Where it is asked, and its kind, never change.
SELECT refuse('name-taken')
WHERE EXISTS (
  SELECT 1 FROM field
  WHERE name_key = @nameKey AND id <> COALESCE(@id, 0)
    AND COALESCE(queue_id, 0) = COALESCE(@queueId, 0)
    AND COALESCE(category_id, 0) = COALESCE(@categoryId, 0)
);
SELECT refuse('too-many') WHERE @id IS NULL AND (SELECT COUNT(*) FROM field) >= @max;

UPDATE field
SET name = @name, name_key = @nameKey, choices = @choices, required = @required,
  visible = @visible, active = @active
WHERE id = @id;

INSERT INTO field (queue_id, category_id, name, name_key, kind, choices, required, visible, active)
SELECT @queueId, @categoryId, @name, @nameKey, @kind, @choices, @required, @visible, @active
WHERE @id IS NULL;
