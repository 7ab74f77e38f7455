-- A message's submission is a digest of its old words.
UPDATE ticket SET subject = @content WHERE @place = 'subject' AND id = @id;
UPDATE ticket SET contact_name = @content WHERE @place = 'contact-name' AND id = @id;
UPDATE ticket SET contact_phone = '' WHERE @place = 'contact-phone' AND id = @id;
DELETE FROM outbox WHERE @place = 'contact-email' AND ticket_id = @id AND address = @was;
UPDATE ticket SET contact_email = NULL WHERE @place = 'contact-email' AND id = @id;
UPDATE ticket_event SET body = @content, submission = NULL WHERE @place = 'body' AND id = @id;
UPDATE ticket_event SET html = @content WHERE @place = 'html' AND id = @id;
UPDATE ticket_event SET quoted = @content WHERE @place = 'quoted' AND id = @id;
UPDATE ticket_event SET quoted_answers = @content WHERE @place = 'quoted-answers' AND id = @id;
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
