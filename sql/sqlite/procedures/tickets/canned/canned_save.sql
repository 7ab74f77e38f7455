-- Adds a reply when there is no @id.
UPDATE canned_reply
SET name = @name, body = @body, status_id = @statusId, priority_id = @priorityId, tags = @tags,
  claims = @claims, shared = @shared
WHERE id = @id;

INSERT INTO canned_reply (owner_id, name, body, status_id, priority_id, tags, claims, shared)
SELECT @ownerId, @name, @body, @statusId, @priorityId, @tags, @claims, @shared WHERE @id IS NULL;
