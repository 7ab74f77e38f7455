-- Every text in which people's words are kept, for redacting: see Place in src/operations/privacy/places.ts.
-- `item` tells more about the row, where that matters.
CREATE VIEW dbo.stored_text
AS
SELECT N'subject' AS place, id, id AS ticket_id, N'' AS item, subject AS content FROM dbo.ticket
UNION ALL SELECT N'contact-name', id, id, N'', contact_name FROM dbo.ticket
UNION ALL SELECT N'contact-phone', id, id, N'', contact_phone FROM dbo.ticket
UNION ALL SELECT N'contact-email', id, id, N'', contact_email FROM dbo.ticket
UNION ALL SELECT N'body', id, ticket_id, kind, body FROM dbo.ticket_event
UNION ALL SELECT N'quoted', id, ticket_id, kind, quoted FROM dbo.ticket_event
UNION ALL SELECT N'via', id, ticket_id, kind, via FROM dbo.ticket_event
WHERE via <> N'mail' AND via_data IS NULL
UNION ALL SELECT N'via-data', id, ticket_id, kind, via_data FROM dbo.ticket_event
WHERE via_data <> N'{}'
UNION ALL SELECT N'event-data', id, ticket_id, kind, data FROM dbo.ticket_event WHERE data <> N'{}'
UNION ALL SELECT N'old-value', id, ticket_id, kind, old_value FROM dbo.ticket_event
UNION ALL SELECT N'new-value', id, ticket_id, kind, new_value FROM dbo.ticket_event
WHERE kind <> N'snoozed'
UNION ALL SELECT N'field', field_id, ticket_id, N'', value FROM dbo.ticket_value
UNION ALL SELECT N'tag', 0, ticket_id, N'', tag COLLATE Latin1_General_BIN2 FROM dbo.ticket_tag
UNION ALL SELECT N'question', id, ticket_id, N'', question FROM dbo.approval
UNION ALL SELECT N'comment', id, ticket_id, N'', comment FROM dbo.approval
UNION ALL SELECT N'delivery', id, ticket_id, N'', delivery FROM dbo.shop_order
UNION ALL SELECT N'outage', ticket_id, ticket_id, N'', title FROM dbo.outage

UNION ALL SELECT N'file-name', f.id, e.ticket_id, N'', f.name
FROM dbo.ticket_event AS e
JOIN dbo.stored_file AS f ON f.holder = N'event' AND f.holder_id = e.id
UNION ALL SELECT N'file-name', id, NULL, N'', name FROM dbo.stored_file WHERE holder <> N'event'
UNION ALL SELECT N'file-title', id, NULL, N'', title FROM dbo.stored_file
UNION ALL SELECT N'file-description', id, NULL, N'', description FROM dbo.stored_file

-- Here the content is the name in the store.
UNION ALL SELECT N'mail-file', f.id, t.id, m.outcome, f.stored_as COLLATE Latin1_General_BIN2
FROM dbo.ticket AS t
JOIN dbo.inbound_mail AS m ON m.ticket_id = t.id
JOIN dbo.stored_file AS f ON f.holder = N'mail' AND f.holder_id = m.id
UNION ALL SELECT N'mail-file', f.id, NULL, m.outcome, f.stored_as COLLATE Latin1_General_BIN2
FROM dbo.stored_file AS f
JOIN dbo.inbound_mail AS m ON f.holder = N'mail' AND m.id = f.holder_id AND m.ticket_id IS NULL
UNION ALL SELECT N'mail-file', f.id, e.ticket_id, N'attached',
  f.stored_as COLLATE Latin1_General_BIN2
FROM dbo.ticket_event AS e
JOIN dbo.stored_file AS f ON f.holder = N'event' AND f.holder_id = e.id
WHERE f.name LIKE N'%.eml' OR f.name = N'whole message.txt'

UNION ALL SELECT N'mail-sender', id, ticket_id, outcome, sender FROM dbo.inbound_mail
UNION ALL SELECT N'mail-subject', id, ticket_id, outcome, subject FROM dbo.inbound_mail
UNION ALL SELECT N'mail-reason', id, ticket_id, outcome, reason FROM dbo.inbound_mail
UNION ALL SELECT N'mail-id', id, ticket_id, outcome, message_id COLLATE Latin1_General_BIN2
FROM dbo.inbound_mail
UNION ALL SELECT N'outbox-address', id, ticket_id, N'', address
FROM dbo.outbox WHERE channel = N'mail'
UNION ALL SELECT N'outbox-data', id, ticket_id, N'', data FROM dbo.outbox WHERE channel = N'mail'
UNION ALL SELECT N'outbox-problem', id, ticket_id, N'', problem FROM dbo.outbox
UNION ALL SELECT N'sender-rule', id, NULL, N'', sender COLLATE Latin1_General_BIN2
FROM dbo.sender_rule
UNION ALL SELECT N'mailbox-problem', id, NULL, N'', problem FROM dbo.mailbox

UNION ALL SELECT N'post-title', id, ticket_id, IIF(published_at IS NULL, N'', N'published'), title
FROM dbo.post
UNION ALL SELECT N'post-body', id, ticket_id, IIF(published_at IS NULL, N'', N'published'), body
FROM dbo.post
UNION ALL SELECT N'post-plain', id, ticket_id, IIF(published_at IS NULL, N'', N'published'), plain
FROM dbo.post
UNION ALL SELECT N'post-category', id, ticket_id, N'', category COLLATE Latin1_General_BIN2
FROM dbo.post
UNION ALL SELECT N'revision-title', r.id, t.id,
  IIF(p.published_at IS NULL OR r.version < p.version, N'', N'published'), r.title
FROM dbo.ticket AS t
JOIN dbo.post AS p ON p.ticket_id = t.id
JOIN dbo.post_revision AS r ON r.post_id = p.id
UNION ALL SELECT N'revision-title', r.id, NULL, N'', r.title
FROM dbo.post_revision AS r
JOIN dbo.post AS p ON p.id = r.post_id AND p.ticket_id IS NULL
UNION ALL SELECT N'revision-body', r.id, t.id,
  IIF(p.published_at IS NULL OR r.version < p.version, N'', N'published'), r.body
FROM dbo.ticket AS t
JOIN dbo.post AS p ON p.ticket_id = t.id
JOIN dbo.post_revision AS r ON r.post_id = p.id
UNION ALL SELECT N'revision-body', r.id, NULL, N'', r.body
FROM dbo.post_revision AS r
JOIN dbo.post AS p ON p.id = r.post_id AND p.ticket_id IS NULL
UNION ALL SELECT N'post-comment', id, NULL, N'', body FROM dbo.post_comment
UNION ALL SELECT N'blog-name', id, NULL, N'', name FROM dbo.blog
UNION ALL SELECT N'blog-description', id, NULL, N'', description FROM dbo.blog
UNION ALL SELECT N'album-title', id, NULL, N'', title FROM dbo.album
UNION ALL SELECT N'album-description', id, NULL, N'', description FROM dbo.album

UNION ALL SELECT N'canned-name', id, NULL, N'', name FROM dbo.canned_reply
UNION ALL SELECT N'canned-body', id, NULL, N'', body FROM dbo.canned_reply
UNION ALL SELECT N'view-name', id, NULL, N'', name FROM dbo.saved_view
UNION ALL SELECT N'view-query', id, NULL, N'', query FROM dbo.saved_view
UNION ALL SELECT N'audit-data', id, NULL, N'', data FROM dbo.audit_entry
UNION ALL SELECT N'audit-summary', id, NULL, N'', summary FROM dbo.audit_entry
UNION ALL SELECT N'audit-detail', id, NULL, N'', detail FROM dbo.audit_entry;
