SELECT refuse('not-allowed')
WHERE NOT EXISTS (
  SELECT 1 FROM person
  WHERE id = @actorId AND active = 1 AND (id = @requesterId OR role <> 'employee')
);

-- A form that is sent twice leads to the ticket that it made the first time.
SELECT (SELECT ticket_id FROM ticket_event WHERE submission = @submission) AS "@earlierId";

INSERT INTO ticket (
  version, subject, requester_id, queue_id, category_id, priority_id, status_id, is_open,
  location_id, contact_name, contact_phone, contact_email, created_at, updated_at, public_at
)
SELECT 1, @subject, @requesterId, queue_id, id, @priorityId, @statusId, 1,
  @locationId, @contactName, @contactPhone, @contactEmail, @now, @now, @now
FROM list_item
WHERE id = @categoryId AND list = 'category' AND @earlierId IS NULL;
SELECT iif(changes() = 1, last_insert_rowid(), NULL) AS "@ticketId";
SELECT refuse('no-category') WHERE COALESCE(@ticketId, @earlierId) IS NULL;

INSERT INTO ticket_event (ticket_id, actor_id, kind, internal, body, submission, created_at)
SELECT @ticketId, @actorId, 'filed', 0, @description, @submission, @now WHERE @earlierId IS NULL;
SELECT last_insert_rowid() AS "@eventId";

INSERT INTO outbox (template, person_id, address, ticket_id, event_id, data, created_at, due_at)
SELECT m.value ->> 'template', m.value ->> 'personId', m.value ->> 'address', @ticketId, @eventId,
  m.value ->> 'data', @now, @now
FROM json_each(@notices) AS m
WHERE @earlierId IS NULL;

-- What people tell us once, they are not asked again.
UPDATE person SET phone = @contactPhone
WHERE id = @requesterId AND id = @actorId AND phone = '' AND @contactPhone <> '';
UPDATE person SET location_id = @locationId
WHERE id = @requesterId AND id = @actorId AND location_id IS NULL AND @locationId IS NOT NULL;

SELECT COALESCE(@ticketId, @earlierId) AS id;
