-- Deletes tickets, once every capability has let go of them, unless one has changed since @before.
SELECT refuse('stale')
WHERE EXISTS (
  SELECT 1 FROM ticket
  WHERE id IN (SELECT value FROM json_each(@ticketIds))
    AND merged_into_id IS NULL AND updated_at >= @before
);

SELECT json_group_array(id) AS "@events" FROM ticket_event
WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));

INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@events));
DELETE FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@events));
DELETE FROM outbox WHERE event_id IN (SELECT value FROM json_each(@events));

DELETE FROM outbox WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM former_requester WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_event WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_follower WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_tag WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_value WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_visit WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_link WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket_link WHERE other_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM search_index WHERE rowid IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket WHERE merged_into_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM ticket WHERE id IN (SELECT value FROM json_each(@ticketIds));
