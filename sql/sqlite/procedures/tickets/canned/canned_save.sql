-- Adds a reply when there is no @id. The pictures that it no longer shows go.
UPDATE canned_reply
SET name = @name, body = @body, html = @html, status_id = @statusId,
  priority_id = @priorityId, tags = @tags, claims = @claims, shared = @shared
WHERE id = @id;

INSERT INTO canned_reply (owner_id, name, body, html, status_id, priority_id, tags, claims, shared)
SELECT @ownerId, @name, @body, @html, @statusId, @priorityId, @tags, @claims, @shared
WHERE @id IS NULL;
SELECT COALESCE(@id, last_insert_rowid()) AS "@replyId";

DELETE FROM stored_file
WHERE holder = 'canned' AND holder_id = @id
  AND instr(COALESCE(@html, ''), '<img src="/files/' || id || '?') = 0;

SELECT @replyId AS id;
