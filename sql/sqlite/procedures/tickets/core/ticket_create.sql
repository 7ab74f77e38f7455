SELECT refuse('not-allowed')
WHERE NOT EXISTS (
  SELECT 1 FROM person
  WHERE id = @actorId AND active = 1 AND (id = @requesterId OR role <> 'employee')
);
SELECT refuse('repeated') WHERE EXISTS (SELECT 1 FROM ticket_event WHERE submission = @submission);

INSERT INTO ticket (
  version, subject, requester_id, queue_id, category_id, priority_id, status_id, stage,
  location_id, contact_name, contact_phone, contact_email, created_at, updated_at, public_at,
  active_at, pauses, due_at, alarm_at, mail_key
)
SELECT 1, @subject, @requesterId, queue_id, id, @priorityId, @statusId, 1,
  @locationId, @contactName, @contactPhone, @contactEmail, @now, @now, @now,
  @now, '', @dueAt, @alarmAt, hex(randomblob(16))
FROM list_item
WHERE id = @categoryId AND list = 'category';
SELECT refuse('no-category') WHERE changes() = 0;
SELECT last_insert_rowid() AS "@ticketId";

INSERT INTO ticket_event (
  ticket_id, actor_id, via, via_data, kind, internal, body, html, submission, created_at
)
VALUES (@ticketId, @actorId, @via, @viaData, 'filed', 0, @description, @html, @submission, @now);
SELECT last_insert_rowid() AS "@eventId";

INSERT INTO ticket_value (ticket_id, field_id, value, value_key)
SELECT @ticketId, a.value ->> 'fieldId', a.value ->> 'value', a.value ->> 'valueKey'
FROM json_each(@values) AS a;

INSERT INTO ticket_follower (ticket_id, person_id)
SELECT @ticketId, value FROM json_each(@followerIds);

INSERT INTO search_index (rowid, terms) VALUES (@ticketId, with_volume(@terms, @ticketId));

INSERT INTO outbox (
  channel, template, person_id, address, ticket_id, event_id, data, created_at, due_at
)
SELECT m.value ->> 'channel', m.value ->> 'template', m.value ->> 'personId', m.value ->> 'address',
  @ticketId, @eventId, m.value ->> 'data', @now, @now
FROM json_each(@notifications) AS m;

-- A first location is kept. A phone number is not, because colleagues read the profile.
UPDATE person SET location_id = @locationId
WHERE id = @requesterId AND id = @actorId AND source <> 'directory'
  AND location_id IS NULL AND @locationId IS NOT NULL;

SELECT @ticketId AS id, @eventId AS event_id;
