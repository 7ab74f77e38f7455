-- Deletes some tickets that were closed before @before, with everything that hangs on them.
SELECT json_group_array(id) AS "@gone" FROM (
  SELECT t.id
  FROM ticket AS t
  JOIN list_item AS s ON s.id = t.status_id AND s.state = 'closed'
  WHERE t.stage = 0 AND t.updated_at < @before
    AND NOT EXISTS (SELECT 1 FROM shop_order WHERE ticket_id = t.id AND state = 'open')
  ORDER BY t.updated_at LIMIT 200
);
SELECT json_group_array(id) AS "@gone" FROM (
  SELECT value AS id FROM json_each(@gone)
  UNION SELECT id FROM ticket WHERE merged_into_id IN (SELECT value FROM json_each(@gone))
);
SELECT json_group_array(id) AS "@events" FROM ticket_event
WHERE ticket_id IN (SELECT value FROM json_each(@gone));

-- Mail that is held may be a request, so it stays until a manager has decided.
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@events))
UNION ALL SELECT f.stored_as
FROM inbound_mail AS m
JOIN stored_file AS f ON f.holder = 'mail' AND f.holder_id = m.id
WHERE m.outcome <> 'held' AND m.ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM stored_file
WHERE holder = 'mail' AND holder_id IN (
  SELECT id FROM inbound_mail
  WHERE outcome <> 'held' AND ticket_id IN (SELECT value FROM json_each(@gone))
);
UPDATE inbound_mail SET sender_id = NULL, sender = '', subject = '', reason = ''
WHERE outcome <> 'held' AND ticket_id IN (SELECT value FROM json_each(@gone));

DELETE FROM stored_file
WHERE holder = 'event' AND holder_id IN (SELECT value FROM json_each(@events));
DELETE FROM outage_update WHERE event_id IN (SELECT value FROM json_each(@events));
DELETE FROM outbox WHERE event_id IN (SELECT value FROM json_each(@events));

UPDATE inbound_mail SET ticket_id = NULL WHERE ticket_id IN (SELECT value FROM json_each(@gone));
UPDATE post
SET ticket_id = NULL,
  source_requester_id = (SELECT requester_id FROM ticket WHERE id = post.ticket_id),
  source_queue_id = (
    SELECT COALESCE(m.queue_id, t.queue_id)
    FROM ticket AS t
    LEFT JOIN ticket AS m ON m.id = t.merged_into_id
    WHERE t.id = post.ticket_id
  )
WHERE ticket_id IN (SELECT value FROM json_each(@gone));
UPDATE shop_order SET ticket_id = NULL, delivery = ''
WHERE ticket_id IN (SELECT value FROM json_each(@gone));

DELETE FROM outbox WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM outage_update WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM outage_person WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM outage WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM approval WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM former_requester WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM rule_visit WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_asset WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_event WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_follower WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_tag WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_value WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_visit WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_link WHERE ticket_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket_link WHERE other_id IN (SELECT value FROM json_each(@gone));
DELETE FROM search_index WHERE rowid IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket WHERE merged_into_id IN (SELECT value FROM json_each(@gone));
DELETE FROM ticket WHERE id IN (SELECT value FROM json_each(@gone));

SELECT COUNT(*) AS tickets FROM json_each(@gone);
