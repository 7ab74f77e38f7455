-- Takes the words and files out of @eventIds, and out of @ownIds: the person's among the ticket and
-- those merged into it. @shared is set if others' are among them too.
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@eventIds));
DELETE FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@eventIds));
DELETE FROM outbox WHERE event_id IN (SELECT value FROM json_each(@eventIds));
DELETE FROM outbox WHERE ticket_id = @ticketId AND @shared = 0;

UPDATE ticket_event
SET body = iif(body IS NULL, NULL, @removed), html = NULL, quoted = NULL, submission = NULL,
  quoted_answers = NULL,
  kind = iif(data IS NULL OR kind = 'field', kind, 'erased'),
  data = iif(data IS NULL OR kind = 'field', data, '{}'),
  old_value = CASE
    WHEN kind = 'remark' OR old_value IS NULL THEN NULL
    WHEN kind IN ('subject', 'tag') THEN @removedValue
    ELSE old_value
  END,
  new_value = CASE
    WHEN kind IN ('subject', 'tag', 'field', 'remark') AND new_value IS NOT NULL THEN @removedValue
    ELSE new_value
  END
WHERE id IN (SELECT value FROM json_each(@eventIds));

UPDATE ticket
SET subject = iif(merged_into_id IS NULL, @removed, subject), contact_name = @alias,
  contact_phone = '', contact_email = NULL
WHERE id IN (SELECT value FROM json_each(@ownIds));
