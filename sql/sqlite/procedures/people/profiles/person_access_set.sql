SELECT (
  SELECT COUNT(*) FROM person WHERE id = @id AND role = 'manager' AND active = 1
) AS "@managed";
UPDATE person SET role = @role, active = @active WHERE id = @id AND merged_into_id IS NULL;
SELECT refuse('not-found') WHERE changes() = 0;
SELECT refuse('last-manager')
WHERE @managed = 1 AND NOT EXISTS (SELECT 1 FROM person WHERE role = 'manager' AND active = 1);

DELETE FROM session WHERE person_id = @id AND @active = 0;
DELETE FROM link WHERE person_id = @id AND @active = 0;
DELETE FROM api_token WHERE person_id = @id AND @active = 0;

DELETE FROM queue_member WHERE person_id = @id;
INSERT INTO queue_member (person_id, queue_id)
SELECT @id, id FROM queue
WHERE id IN (SELECT value FROM json_each(@queueIds)) AND @role <> 'employee';
