DELETE FROM outage_update
WHERE event_id IN (
  SELECT id FROM ticket_event WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds))
);
DELETE FROM outage_update WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM outage_person WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
DELETE FROM outage WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
