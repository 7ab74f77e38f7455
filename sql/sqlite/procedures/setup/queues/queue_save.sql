-- Adds a queue when there is no @id.
SELECT refuse('name-taken')
WHERE EXISTS (SELECT 1 FROM queue WHERE name_key = @nameKey AND id <> COALESCE(@id, 0));
SELECT refuse('list-full') WHERE @id IS NULL AND (SELECT COUNT(*) FROM queue) >= @max;

INSERT INTO queue (name, name_key, description, active, is_application)
SELECT @name, @nameKey, @description, @active, @isApplication WHERE @id IS NULL;
SELECT COALESCE(@id, last_insert_rowid()) AS "@queueId";

UPDATE queue
SET name = @name, name_key = @nameKey, description = @description, active = @active
WHERE id = @queueId;
SELECT refuse('not-found') WHERE changes() = 0;

SELECT refuse('last-queue')
WHERE NOT EXISTS (
  SELECT 1
  FROM list_item AS c
  JOIN queue AS q ON q.id = c.queue_id
  WHERE c.list = 'category' AND c.active = 1 AND q.active = 1
);

-- A deactivated technician is not on the form, and keeps their place.
DELETE FROM queue_member
WHERE queue_id = @queueId AND person_id IN (SELECT id FROM person WHERE active = 1);

INSERT INTO queue_member (person_id, queue_id)
SELECT id, @queueId FROM person
WHERE id IN (SELECT value FROM json_each(@memberIds))
  AND role <> 'employee' AND active = 1;

SELECT @queueId AS id;
