-- The texts outside its timeline that may repeat the words of a ticket, or of those merged into it;
-- and the automatic mail that came back about them.
SELECT refuse('not-allowed')
WHERE NOT EXISTS (
  SELECT 1 FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId AND works = 1
);

SELECT json_group_array(id) AS "@family" FROM ticket
WHERE id = @ticketId OR merged_into_id = @ticketId;

SELECT 'question' AS place, id, question AS content FROM approval WHERE ticket_id = @ticketId
UNION ALL SELECT 'comment', id, comment FROM approval WHERE ticket_id = @ticketId
UNION ALL SELECT 'delivery', id, delivery FROM shop_order WHERE ticket_id = @ticketId
UNION ALL SELECT 'outage', ticket_id, title FROM outage
WHERE ticket_id IN (SELECT value FROM json_each(@family))
UNION ALL SELECT 'file', id, name FROM stored_file
WHERE holder = 'event'
  AND holder_id IN (SELECT id FROM ticket_event WHERE ticket_id = @ticketId)
UNION ALL SELECT 'problem', id, problem FROM outbox
WHERE ticket_id = @ticketId AND problem IS NOT NULL
UNION ALL SELECT 'held-subject', id, subject FROM inbound_mail
WHERE ticket_id IN (SELECT value FROM json_each(@family)) AND outcome = 'held'
UNION ALL SELECT 'post-title', id, title FROM post
WHERE ticket_id IN (SELECT value FROM json_each(@family))
UNION ALL SELECT 'post-body', id, body FROM post
WHERE ticket_id IN (SELECT value FROM json_each(@family))
UNION ALL SELECT 'post-plain', id, plain FROM post
WHERE ticket_id IN (SELECT value FROM json_each(@family))
UNION ALL SELECT 'revision-title', id, title FROM post_revision
WHERE post_id IN (
  SELECT id FROM post WHERE ticket_id IN (SELECT value FROM json_each(@family))
)
UNION ALL SELECT 'revision-body', id, body FROM post_revision
WHERE post_id IN (
  SELECT id FROM post WHERE ticket_id IN (SELECT value FROM json_each(@family))
);

SELECT m.id, f.stored_as
FROM inbound_mail AS m
JOIN stored_file AS f ON f.holder = 'mail' AND f.holder_id = m.id
WHERE m.ticket_id IN (SELECT value FROM json_each(@family))
  AND m.outcome IN ('auto-reply', 'bounce');
