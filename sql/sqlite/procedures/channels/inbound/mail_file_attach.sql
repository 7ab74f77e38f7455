-- Says what a file was in its mail. An original is attached only here, as it is not the writer's draft.
UPDATE stored_file
SET holder = 'event', holder_id = @eventId, mail_part = @mailPart, mail_digest = @digest,
  starts_at = @startsAt
WHERE id = @fileId;
