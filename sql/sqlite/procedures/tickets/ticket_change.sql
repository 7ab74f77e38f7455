-- One action: the ticket's new values, a message if there is one, the history and the mail.
SELECT (
  SELECT works FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
) AS "@works";
SELECT refuse('not-found') WHERE @works IS NULL;
SELECT refuse('repeated') WHERE EXISTS (SELECT 1 FROM ticket_event WHERE submission = @submission);

-- Those who don't work the ticket may reply and set its status, and nothing else.
SELECT refuse('not-allowed')
WHERE @works = 0 AND (@messageKind = 'note' OR EXISTS (
  SELECT 1 FROM ticket
  WHERE id = @ticketId AND version = @version
    AND (category_id <> @categoryId OR priority_id <> @priorityId
      OR COALESCE(assignee_id, 0) <> COALESCE(@assigneeId, 0))
));

UPDATE ticket
SET version = version + 1, category_id = @categoryId, priority_id = @priorityId,
  status_id = @statusId, is_open = @isOpen, assignee_id = @assigneeId,
  queue_id = (SELECT queue_id FROM list_item WHERE id = @categoryId),
  updated_at = @now, public_at = iif(@isPublic = 1, @now, public_at)
WHERE id = @ticketId AND version = @version;
SELECT refuse('stale') WHERE changes() = 0;

INSERT INTO ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
SELECT @ticketId, @actorId, @messageKind, iif(@messageKind = 'note', 1, 0), @body, @submission, @now
WHERE @messageKind IS NOT NULL;
SELECT iif(@messageKind IS NULL, NULL, last_insert_rowid()) AS "@eventId";

INSERT INTO ticket_event (ticket_id, actor_id, kind, internal, old_value, new_value, created_at)
SELECT @ticketId, @actorId, h.value ->> 'kind', h.value ->> 'internal',
  h.value ->> 'oldValue', h.value ->> 'newValue', @now
FROM json_each(@changes) AS h
ORDER BY h.value ->> 'position';

INSERT INTO outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
SELECT m.value ->> 'template', m.value ->> 'personId', m.value ->> 'address', @ticketId, @eventId,
  m.value ->> 'data', @now, @now
FROM json_each(@notices) AS m;
