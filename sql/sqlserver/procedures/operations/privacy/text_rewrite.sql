-- The places are those of stored_text. A message's submission is a digest of its old words.
CREATE PROCEDURE dbo.text_rewrite
  @place nvarchar(30), @id int, @ticketId int, @was nvarchar(254), @content nvarchar(max),
  @contentKey nvarchar(300)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @place = N'subject' UPDATE dbo.ticket SET subject = @content WHERE id = @id;
  IF @place = N'contact-name' UPDATE dbo.ticket SET contact_name = @content WHERE id = @id;
  IF @place = N'contact-phone' UPDATE dbo.ticket SET contact_phone = N'' WHERE id = @id;
  IF @place = N'contact-email'
  BEGIN
    DELETE dbo.outbox WHERE ticket_id = @id AND address = @was;
    UPDATE dbo.ticket SET contact_email = NULL WHERE id = @id;
  END
  IF @place = N'body' UPDATE dbo.ticket_event SET body = @content, submission = NULL WHERE id = @id;
  IF @place = N'quoted' UPDATE dbo.ticket_event SET quoted = @content WHERE id = @id;
  IF @place = N'via' UPDATE dbo.ticket_event SET via = @content WHERE id = @id;
  IF @place = N'via-data' UPDATE dbo.ticket_event SET via_data = @content WHERE id = @id;
  IF @place = N'event-data' UPDATE dbo.ticket_event SET data = @content WHERE id = @id;
  IF @place = N'old-value' UPDATE dbo.ticket_event SET old_value = @content WHERE id = @id;
  IF @place = N'new-value' UPDATE dbo.ticket_event SET new_value = @content WHERE id = @id;
  IF @place = N'field'
  BEGIN
    UPDATE dbo.ticket_value SET value = @content, value_key = @contentKey
    WHERE ticket_id = @ticketId AND field_id = @id;
    DELETE dbo.ticket_value
    WHERE ticket_id = @ticketId AND field_id = @id AND DATALENGTH(@content) = 0;
  END
  IF @place = N'tag' DELETE dbo.ticket_tag WHERE ticket_id = @ticketId AND tag = @was;
  IF @place = N'question' UPDATE dbo.approval SET question = @content WHERE id = @id;
  IF @place = N'comment' UPDATE dbo.approval SET comment = @content WHERE id = @id;
  IF @place = N'delivery' UPDATE dbo.shop_order SET delivery = @content WHERE id = @id;
  IF @place = N'outage' UPDATE dbo.outage SET title = @content WHERE ticket_id = @id;
  IF @place = N'file-name' UPDATE dbo.stored_file SET name = @content WHERE id = @id;
  IF @place = N'file-title' UPDATE dbo.stored_file SET title = @content WHERE id = @id;
  IF @place = N'file-description' UPDATE dbo.stored_file SET description = @content WHERE id = @id;
  IF @place = N'mail-sender'
  BEGIN
    INSERT dbo.erased_file (stored_as)
    SELECT stored_as FROM dbo.stored_file WHERE holder = N'mail' AND holder_id = @id;
    DELETE dbo.stored_file WHERE holder = N'mail' AND holder_id = @id;
    UPDATE dbo.inbound_mail SET sender = N'', subject = N'', reason = N'', message_id = N''
    WHERE id = @id;
  END
  IF @place = N'mail-subject'
    UPDATE dbo.inbound_mail SET subject = @content WHERE id = @id AND reason <> N'';
  IF @place = N'mail-reason'
    UPDATE dbo.inbound_mail SET reason = @content WHERE id = @id AND reason <> N'';
  IF @place = N'mail-id' UPDATE dbo.inbound_mail SET message_id = N'' WHERE id = @id;
  IF @place = N'outbox-address' DELETE dbo.outbox WHERE id = @id;
  IF @place = N'outbox-data' UPDATE dbo.outbox SET data = @content WHERE id = @id;
  IF @place = N'outbox-problem' UPDATE dbo.outbox SET problem = @content WHERE id = @id;
  IF @place = N'sender-rule' DELETE dbo.sender_rule WHERE id = @id;
  IF @place = N'mailbox-problem' UPDATE dbo.mailbox SET problem = @content WHERE id = @id;
  IF @place = N'post-title' UPDATE dbo.post SET title = @content WHERE id = @id;
  IF @place = N'post-body' UPDATE dbo.post SET body = @content WHERE id = @id;
  IF @place = N'post-plain' UPDATE dbo.post SET plain = @content WHERE id = @id;
  IF @place = N'post-category' UPDATE dbo.post SET category = @content WHERE id = @id;
  IF @place = N'revision-title' UPDATE dbo.post_revision SET title = @content WHERE id = @id;
  IF @place = N'revision-body' UPDATE dbo.post_revision SET body = @content WHERE id = @id;
  IF @place = N'post-comment' UPDATE dbo.post_comment SET body = @content WHERE id = @id;
  IF @place = N'blog-name'
    UPDATE dbo.blog SET name = @content, name_key = @contentKey WHERE id = @id;
  IF @place = N'blog-description' UPDATE dbo.blog SET description = @content WHERE id = @id;
  IF @place = N'album-title'
    UPDATE dbo.album SET title = @content, title_key = @contentKey WHERE id = @id;
  IF @place = N'album-description' UPDATE dbo.album SET description = @content WHERE id = @id;
  IF @place = N'canned-name' UPDATE dbo.canned_reply SET name = @content WHERE id = @id;
  IF @place = N'canned-body' UPDATE dbo.canned_reply SET body = @content WHERE id = @id;
  IF @place = N'view-name' UPDATE dbo.saved_view SET name = @content WHERE id = @id;
  IF @place = N'view-query' UPDATE dbo.saved_view SET query = @content WHERE id = @id;
  IF @place = N'audit-data' UPDATE dbo.audit_entry SET data = @content WHERE id = @id;
  IF @place = N'audit-summary' UPDATE dbo.audit_entry SET summary = @content WHERE id = @id;
  IF @place = N'audit-detail' UPDATE dbo.audit_entry SET detail = @content WHERE id = @id;

  COMMIT;
END
