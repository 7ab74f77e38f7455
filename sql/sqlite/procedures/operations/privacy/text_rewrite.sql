-- The places are those of stored_text. A message's submission is a digest of its old words.
UPDATE ticket SET subject = @content WHERE @place = 'subject' AND id = @id;
UPDATE ticket SET contact_name = @content WHERE @place = 'contact-name' AND id = @id;
UPDATE ticket SET contact_phone = '' WHERE @place = 'contact-phone' AND id = @id;
DELETE FROM outbox WHERE @place = 'contact-email' AND ticket_id = @id AND address = @was;
UPDATE ticket SET contact_email = NULL WHERE @place = 'contact-email' AND id = @id;
UPDATE ticket_event SET body = @content, submission = NULL WHERE @place = 'body' AND id = @id;
UPDATE ticket_event SET quoted = @content WHERE @place = 'quoted' AND id = @id;
UPDATE ticket_event SET via = @content WHERE @place = 'via' AND id = @id;
UPDATE ticket_event SET via_data = @content WHERE @place = 'via-data' AND id = @id;
UPDATE ticket_event SET data = @content WHERE @place = 'event-data' AND id = @id;
UPDATE ticket_event SET old_value = @content WHERE @place = 'old-value' AND id = @id;
UPDATE ticket_event SET new_value = @content WHERE @place = 'new-value' AND id = @id;
UPDATE ticket_value SET value = @content, value_key = @contentKey
WHERE @place = 'field' AND ticket_id = @ticketId AND field_id = @id;
DELETE FROM ticket_value
WHERE @place = 'field' AND ticket_id = @ticketId AND field_id = @id AND length(@content) = 0;
DELETE FROM ticket_tag WHERE @place = 'tag' AND ticket_id = @ticketId AND tag = @was;
UPDATE approval SET question = @content WHERE @place = 'question' AND id = @id;
UPDATE approval SET comment = @content WHERE @place = 'comment' AND id = @id;
UPDATE shop_order SET delivery = @content WHERE @place = 'delivery' AND id = @id;
UPDATE outage SET title = @content WHERE @place = 'outage' AND ticket_id = @id;
UPDATE stored_file SET name = @content WHERE @place = 'file-name' AND id = @id;
UPDATE stored_file SET title = @content WHERE @place = 'file-title' AND id = @id;
UPDATE stored_file SET description = @content WHERE @place = 'file-description' AND id = @id;
INSERT INTO erased_file (stored_as)
SELECT stored_as FROM stored_file
WHERE @place = 'mail-sender' AND holder = 'mail' AND holder_id = @id;
DELETE FROM stored_file WHERE @place = 'mail-sender' AND holder = 'mail' AND holder_id = @id;
UPDATE inbound_mail SET sender = '', subject = '', reason = '', message_id = ''
WHERE @place = 'mail-sender' AND id = @id;
UPDATE inbound_mail SET subject = @content
WHERE @place = 'mail-subject' AND id = @id AND reason <> '';
UPDATE inbound_mail SET reason = @content
WHERE @place = 'mail-reason' AND id = @id AND reason <> '';
UPDATE inbound_mail SET message_id = '' WHERE @place = 'mail-id' AND id = @id;
DELETE FROM outbox WHERE @place = 'outbox-address' AND id = @id;
UPDATE outbox SET data = @content WHERE @place = 'outbox-data' AND id = @id;
UPDATE outbox SET problem = @content WHERE @place = 'outbox-problem' AND id = @id;
DELETE FROM sender_rule WHERE @place = 'sender-rule' AND id = @id;
UPDATE mailbox SET problem = @content WHERE @place = 'mailbox-problem' AND id = @id;
UPDATE post SET title = @content WHERE @place = 'post-title' AND id = @id;
UPDATE post SET body = @content WHERE @place = 'post-body' AND id = @id;
UPDATE post SET plain = @content WHERE @place = 'post-plain' AND id = @id;
UPDATE post SET category = @content WHERE @place = 'post-category' AND id = @id;
UPDATE post_revision SET title = @content WHERE @place = 'revision-title' AND id = @id;
UPDATE post_revision SET body = @content WHERE @place = 'revision-body' AND id = @id;
UPDATE post_comment SET body = @content WHERE @place = 'post-comment' AND id = @id;
UPDATE blog SET name = @content, name_key = @contentKey WHERE @place = 'blog-name' AND id = @id;
UPDATE blog SET description = @content WHERE @place = 'blog-description' AND id = @id;
UPDATE album SET title = @content, title_key = @contentKey
WHERE @place = 'album-title' AND id = @id;
UPDATE album SET description = @content WHERE @place = 'album-description' AND id = @id;
UPDATE canned_reply SET name = @content WHERE @place = 'canned-name' AND id = @id;
UPDATE canned_reply SET body = @content WHERE @place = 'canned-body' AND id = @id;
UPDATE saved_view SET name = @content WHERE @place = 'view-name' AND id = @id;
UPDATE saved_view SET query = @content WHERE @place = 'view-query' AND id = @id;
UPDATE audit_entry SET data = @content WHERE @place = 'audit-data' AND id = @id;
UPDATE audit_entry SET summary = @content WHERE @place = 'audit-summary' AND id = @id;
UPDATE audit_entry SET detail = @content WHERE @place = 'audit-detail' AND id = @id;
