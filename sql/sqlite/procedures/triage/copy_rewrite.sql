-- The places are those of copy_list.
UPDATE approval SET question = @content WHERE @place = 'question' AND id = @id;
UPDATE approval SET comment = @content WHERE @place = 'comment' AND id = @id;
UPDATE shop_order SET delivery = @content WHERE @place = 'delivery' AND id = @id;
UPDATE outage SET title = @content WHERE @place = 'outage' AND ticket_id = @id;
UPDATE stored_file SET name = @content WHERE @place = 'file' AND id = @id;
UPDATE outbox SET problem = @content WHERE @place = 'problem' AND id = @id;
UPDATE inbound_mail SET subject = @content WHERE @place = 'held-subject' AND id = @id;
UPDATE post SET title = @content WHERE @place = 'post-title' AND id = @id;
UPDATE post SET body = @content WHERE @place = 'post-body' AND id = @id;
UPDATE post SET plain = @content WHERE @place = 'post-plain' AND id = @id;
UPDATE post_revision SET title = @content WHERE @place = 'revision-title' AND id = @id;
UPDATE post_revision SET body = @content WHERE @place = 'revision-body' AND id = @id;
