-- Without a body, there is no signature any more. Of its pictures, @keptIds stay.
DELETE FROM stored_file
WHERE holder = 'signature' AND holder_id IN (SELECT id FROM signature WHERE owner_id = @ownerId)
  AND id NOT IN (SELECT value FROM json_each(@keptIds));
DELETE FROM signature WHERE owner_id = @ownerId AND @body IS NULL;

INSERT INTO signature (owner_id, body, html)
SELECT @ownerId, @body, @html WHERE @body IS NOT NULL
ON CONFLICT (owner_id) DO UPDATE SET body = @body, html = @html;

SELECT id FROM signature WHERE owner_id = @ownerId;
