-- Moves what hangs on one ticket to another, and leaves the first as a signpost.
SELECT refuse('not-found')
WHERE (
  SELECT COUNT(*) FROM ticket_access
  WHERE person_id = @actorId AND ticket_id IN (@ticketId, @targetId) AND can_work = 1
) <> 2;

-- Says whose each event is, unless the ticket is one that several requesters share already.
UPDATE ticket_event SET origin_id = ticket_id
WHERE ticket_id IN (@ticketId, @targetId) AND origin_id IS NULL AND NOT EXISTS (
  SELECT 1
  FROM ticket AS t
  JOIN ticket AS m ON m.merged_into_id = t.id AND m.requester_id <> t.requester_id
  WHERE t.id = ticket_event.ticket_id
);

INSERT INTO former_requester (ticket_id, person_id)
SELECT @targetId, person_id FROM ticket_party WHERE ticket_id = @ticketId
EXCEPT SELECT ticket_id, person_id FROM former_requester WHERE ticket_id = @targetId;

UPDATE ticket
SET merged_into_id = @targetId, stage = 3, status_id = @statusId, snoozed_until = NULL,
  due_at = NULL, alarm_at = NULL, subject = 'Merged', version = version + 1, updated_at = @now
WHERE id = @ticketId AND version = @version;
SELECT refuse('stale') WHERE changes() = 0;
UPDATE ticket SET merged_into_id = @targetId WHERE merged_into_id = @ticketId;

UPDATE ticket_event SET ticket_id = @targetId, kind = iif(kind = 'filed', 'reply', kind),
  merged_from_id = iif(body IS NULL, COALESCE(merged_from_id, @ticketId), NULL)
WHERE ticket_id = @ticketId;
UPDATE outbox SET ticket_id = @targetId WHERE ticket_id = @ticketId;
DELETE FROM ticket_tag WHERE ticket_id = @ticketId;
DELETE FROM ticket_value WHERE ticket_id = @ticketId;

INSERT INTO ticket_link (ticket_id, other_id)
SELECT @targetId, other_id FROM ticket_link
WHERE ticket_id = @ticketId AND other_id <> @targetId
  AND other_id NOT IN (SELECT other_id FROM ticket_link WHERE ticket_id = @targetId);
INSERT INTO ticket_link (ticket_id, other_id)
SELECT other_id, @targetId FROM ticket_link
WHERE ticket_id = @targetId
  AND other_id NOT IN (SELECT ticket_id FROM ticket_link WHERE other_id = @targetId);
DELETE FROM ticket_link WHERE ticket_id = @ticketId OR other_id = @ticketId;
