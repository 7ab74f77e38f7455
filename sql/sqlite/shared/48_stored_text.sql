-- Every text in which people's words are kept, for redacting: see Place in src/operations/privacy/places.ts.
-- `item` tells more about the row, where that matters. It is read by a range of tickets or of ids,
-- and CROSS JOIN and + keep each part on the index for that.
CREATE VIEW stored_text
AS
SELECT 'subject' AS place, id, id AS ticket_id, '' AS item, subject AS content FROM ticket
UNION ALL SELECT 'contact-name', id, id, '', contact_name FROM ticket
UNION ALL SELECT 'contact-phone', id, id, '', contact_phone FROM ticket
UNION ALL SELECT 'contact-email', id, id, '', contact_email FROM ticket
UNION ALL SELECT 'body', id, ticket_id, kind, body FROM ticket_event
UNION ALL SELECT 'quoted', id, ticket_id, kind, quoted FROM ticket_event
UNION ALL SELECT 'via', id, ticket_id, kind, via FROM ticket_event
WHERE via <> 'mail' AND via_data IS NULL
UNION ALL SELECT 'via-data', id, ticket_id, kind, via_data FROM ticket_event WHERE via_data <> '{}'
UNION ALL SELECT 'event-data', id, ticket_id, kind, data FROM ticket_event WHERE data <> '{}'
UNION ALL SELECT 'old-value', id, ticket_id, kind, old_value FROM ticket_event
UNION ALL SELECT 'new-value', id, ticket_id, kind, new_value FROM ticket_event
WHERE kind <> 'snoozed'
UNION ALL SELECT 'field', field_id, ticket_id, '', value FROM ticket_value
UNION ALL SELECT 'tag', 0, ticket_id, '', tag FROM ticket_tag
UNION ALL SELECT 'question', id, ticket_id, '', question FROM approval
UNION ALL SELECT 'comment', id, ticket_id, '', comment FROM approval
UNION ALL SELECT 'delivery', id, ticket_id, '', delivery FROM shop_order
UNION ALL SELECT 'outage', ticket_id, ticket_id, '', title FROM outage

UNION ALL SELECT 'file-name', f.id, e.ticket_id, '', f.name
FROM ticket_event AS e
CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id
UNION ALL SELECT 'file-name', id, NULL, '', name FROM stored_file WHERE holder <> 'event'
UNION ALL SELECT 'file-title', id, NULL, '', title FROM stored_file
UNION ALL SELECT 'file-description', id, NULL, '', description FROM stored_file

-- Here the content is the name in the store.
UNION ALL SELECT 'mail-file', f.id, t.id, m.outcome, f.stored_as
FROM ticket AS t
CROSS JOIN inbound_mail AS m ON m.ticket_id = t.id
CROSS JOIN stored_file AS f ON f.holder = 'mail' AND f.holder_id = m.id
UNION ALL SELECT 'mail-file', f.id, NULL, m.outcome, f.stored_as
FROM stored_file AS f
CROSS JOIN inbound_mail AS m ON +f.holder = 'mail' AND m.id = f.holder_id AND m.ticket_id IS NULL
UNION ALL SELECT 'mail-file', f.id, e.ticket_id, 'attached', f.stored_as
FROM ticket_event AS e
CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id
WHERE f.name LIKE '%.eml' OR f.name = 'whole message.txt'

UNION ALL SELECT 'mail-sender', id, ticket_id, outcome, sender FROM inbound_mail
UNION ALL SELECT 'mail-subject', id, ticket_id, outcome, subject FROM inbound_mail
UNION ALL SELECT 'mail-reason', id, ticket_id, outcome, reason FROM inbound_mail
UNION ALL SELECT 'mail-id', id, ticket_id, outcome, message_id FROM inbound_mail
UNION ALL SELECT 'outbox-address', id, ticket_id, '', address FROM outbox WHERE +channel = 'mail'
UNION ALL SELECT 'outbox-data', id, ticket_id, '', data FROM outbox WHERE +channel = 'mail'
UNION ALL SELECT 'outbox-problem', id, ticket_id, '', problem FROM outbox
UNION ALL SELECT 'sender-rule', id, NULL, '', sender FROM sender_rule
UNION ALL SELECT 'mailbox-problem', id, NULL, '', problem FROM mailbox

UNION ALL SELECT 'post-title', id, ticket_id, iif(published_at IS NULL, '', 'published'), title
FROM post
UNION ALL SELECT 'post-body', id, ticket_id, iif(published_at IS NULL, '', 'published'), body
FROM post
UNION ALL SELECT 'post-plain', id, ticket_id, iif(published_at IS NULL, '', 'published'), plain
FROM post
UNION ALL SELECT 'post-category', id, ticket_id, '', category FROM post
UNION ALL SELECT 'revision-title', r.id, t.id,
  iif(p.published_at IS NULL OR r.version < p.version, '', 'published'), r.title
FROM ticket AS t
CROSS JOIN post AS p ON p.ticket_id = t.id
CROSS JOIN post_revision AS r ON r.post_id = p.id
UNION ALL SELECT 'revision-title', r.id, NULL, '', r.title
FROM post_revision AS r
CROSS JOIN post AS p ON p.id = r.post_id AND p.ticket_id IS NULL
UNION ALL SELECT 'revision-body', r.id, t.id,
  iif(p.published_at IS NULL OR r.version < p.version, '', 'published'), r.body
FROM ticket AS t
CROSS JOIN post AS p ON p.ticket_id = t.id
CROSS JOIN post_revision AS r ON r.post_id = p.id
UNION ALL SELECT 'revision-body', r.id, NULL, '', r.body
FROM post_revision AS r
CROSS JOIN post AS p ON p.id = r.post_id AND p.ticket_id IS NULL
UNION ALL SELECT 'post-comment', id, NULL, '', body FROM post_comment
UNION ALL SELECT 'blog-name', id, NULL, '', name FROM blog
UNION ALL SELECT 'blog-description', id, NULL, '', description FROM blog
UNION ALL SELECT 'album-title', id, NULL, '', title FROM album
UNION ALL SELECT 'album-description', id, NULL, '', description FROM album

UNION ALL SELECT 'canned-name', id, NULL, '', name FROM canned_reply
UNION ALL SELECT 'canned-body', id, NULL, '', body FROM canned_reply
UNION ALL SELECT 'view-name', id, NULL, '', name FROM saved_view
UNION ALL SELECT 'view-query', id, NULL, '', query FROM saved_view
UNION ALL SELECT 'audit-data', id, NULL, '', data FROM audit_entry
UNION ALL SELECT 'audit-summary', id, NULL, '', summary FROM audit_entry
UNION ALL SELECT 'audit-detail', id, NULL, '', detail FROM audit_entry;
