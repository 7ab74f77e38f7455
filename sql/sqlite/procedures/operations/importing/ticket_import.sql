-- The ticket gets no clock and no time of activity, so that no alarm or rule comes for it.
INSERT INTO ticket (
  version, subject, requester_id, assignee_id, queue_id, category_id, priority_id, status_id, stage,
  location_id, contact_name, contact_phone, created_at, updated_at, public_at, resolved_at,
  external_id, mail_key
)
SELECT 1, @subject, p.id, @assigneeId, c.queue_id, c.id, @priorityId, @statusId, @stage,
  @locationId, p.name, p.phone, @createdAt, @updatedAt, @updatedAt, @resolvedAt, @externalId,
  hex(randomblob(16))
FROM list_item AS c
JOIN person AS p ON p.id = @requesterId
WHERE c.id = @categoryId;
SELECT refuse('no-category') WHERE changes() = 0;
SELECT last_insert_rowid() AS "@ticketId";

INSERT INTO ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
SELECT @ticketId, m.value ->> 'actorId', m.value ->> 'kind', iif(m.value ->> 'kind' = 'note', 1, 0),
  m.value ->> 'body', iif(m.value ->> 'kind' = 'filed', @submission, NULL),
  m.value ->> 'createdAt'
FROM json_each(@messages) AS m
ORDER BY m.value ->> 'position';

INSERT INTO ticket_value (ticket_id, field_id, value, value_key)
SELECT @ticketId, a.value ->> 'fieldId', a.value ->> 'value', a.value ->> 'valueKey'
FROM json_each(@values) AS a;

INSERT INTO ticket_tag (ticket_id, tag)
SELECT @ticketId, l.value ->> 'content' FROM json_each(@tags) AS l;

INSERT INTO search_index (rowid, terms) VALUES (@ticketId, with_volume(@terms, @ticketId));
