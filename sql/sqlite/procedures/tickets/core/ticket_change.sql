-- One action: the ticket's new values, a message if there is one, the history and the mail.
SELECT (
  SELECT can_work FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId
) AS "@canWork";
SELECT refuse('not-found') WHERE @canWork IS NULL;
SELECT refuse('repeated') WHERE EXISTS (SELECT 1 FROM ticket_event WHERE submission = @submission);

-- Those who don't work the ticket may write, set its status and copy people in, and nothing else.
SELECT refuse('not-allowed')
WHERE @canWork = 0 AND (
  @internal = 1
  OR EXISTS (SELECT 1 FROM json_each(@values) AS a)
  OR EXISTS (
    SELECT 1 FROM json_each(@changes) AS h
    WHERE h.value ->> 'kind' NOT IN ('status', 'follower', 'woken') AND h.value ->> 'data' IS NULL
  )
  OR EXISTS (
    SELECT 1 FROM ticket
    WHERE id = @ticketId AND version = @version
      AND (
        category_id <> @categoryId OR priority_id <> @priorityId
        OR COALESCE(assignee_id, 0) <> COALESCE(@assigneeId, 0)
      )
  )
);

UPDATE ticket
SET version = version + 1, subject = @subject, category_id = @categoryId, priority_id = @priorityId,
  status_id = @statusId, stage = @stage, snoozed_until = @snoozedUntil, assignee_id = @assigneeId,
  queue_id = (SELECT queue_id FROM list_item WHERE id = @categoryId),
  pauses = @pauses, due_at = @dueAt, alarm_at = @alarmAt, alarms = @alarms,
  reply_minutes = @replyMinutes, reply_met = @replyMet, resolved_at = @resolvedAt,
  resolve_minutes = @resolveMinutes, resolve_met = @resolveMet, reopenings = @reopenings,
  holds = @holds,
  updated_at = iif(@isNews = 1, @now, updated_at), public_at = iif(@isPublic = 1, @now, public_at),
  active_at = iif(@byPerson = 1, @now, active_at)
WHERE id = @ticketId AND version = @version;
SELECT refuse('stale') WHERE changes() = 0;

INSERT INTO ticket_event (
  ticket_id, actor_id, via, via_data, kind, internal, body, html, data, parent_id, submission,
  created_at
)
SELECT @ticketId, @actorId, @via, @viaData, @messageKind, @internal, @body, @html, @data,
  @parentId, @submission, @now
WHERE @messageKind IS NOT NULL;
SELECT iif(@messageKind IS NULL, NULL, last_insert_rowid()) AS "@eventId";

INSERT INTO ticket_event (
  ticket_id, actor_id, via, via_data, kind, internal, old_value, new_value, data, minutes,
  about_person_id, about_item_id, about_ticket_id, created_at
)
SELECT @ticketId, @actorId, @via, @viaData, h.value ->> 'kind', h.value ->> 'internal',
  h.value ->> 'oldValue', h.value ->> 'newValue', h.value ->> 'data', h.value ->> 'minutes',
  h.value ->> 'aboutPersonId', h.value ->> 'aboutItemId', h.value ->> 'aboutTicketId', @now
FROM json_each(@changes) AS h
ORDER BY h.value ->> 'position';

-- Tags and followers come and go as the history says.
DELETE FROM ticket_tag
WHERE ticket_id = @ticketId AND tag IN (
  SELECT h.value ->> 'oldValue' FROM json_each(@changes) AS h WHERE h.value ->> 'kind' = 'tag'
);
INSERT INTO ticket_tag (ticket_id, tag)
SELECT @ticketId, h.value ->> 'newValue' FROM json_each(@changes) AS h
WHERE h.value ->> 'kind' = 'tag' AND h.value ->> 'newValue' IS NOT NULL;

DELETE FROM ticket_follower
WHERE ticket_id = @ticketId AND person_id IN (
  SELECT h.value ->> 'aboutPersonId' FROM json_each(@changes) AS h
  WHERE h.value ->> 'kind' = 'follower'
);
INSERT INTO ticket_follower (ticket_id, person_id)
SELECT @ticketId, h.value ->> 'aboutPersonId' FROM json_each(@changes) AS h
WHERE h.value ->> 'kind' = 'follower' AND h.value ->> 'newValue' IS NOT NULL;

DELETE FROM ticket_value
WHERE ticket_id = @ticketId
  AND field_id IN (SELECT a.value ->> 'fieldId' FROM json_each(@values) AS a);
INSERT INTO ticket_value (ticket_id, field_id, value, value_key)
SELECT @ticketId, a.value ->> 'fieldId', a.value ->> 'value', a.value ->> 'valueKey'
FROM json_each(@values) AS a
WHERE a.value ->> 'value' <> '';

UPDATE search_index SET terms = merged_terms(terms, with_volume(@terms, @ticketId))
WHERE rowid = @ticketId AND @terms <> '';

INSERT INTO outbox (
  channel, template, person_id, address, ticket_id, event_id, data, created_at, due_at
)
SELECT m.value ->> 'channel', m.value ->> 'template', m.value ->> 'personId', m.value ->> 'address',
  @ticketId, @eventId, m.value ->> 'data', @now, @now
FROM json_each(@notifications) AS m;

SELECT @eventId AS id;
