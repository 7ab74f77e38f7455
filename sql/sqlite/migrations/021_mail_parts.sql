-- The lines of a message's quoted mail that its ticket did not hold yet.
ALTER TABLE ticket_event ADD quoted_answers TEXT NULL;

-- See MailPart in src/tickets/core/procedures.ts.
ALTER TABLE stored_file ADD mail_part TEXT NULL;
-- Of its bytes as they came by mail, and as they were stored until it was first edited.
ALTER TABLE stored_file ADD mail_digest TEXT NULL;
ALTER TABLE stored_file ADD unedited_digest TEXT NULL;
-- Of an invitation.
ALTER TABLE stored_file ADD starts_at INTEGER NULL;

-- The first release's mail, whose keys were made in another way.
CREATE INDEX inbound_mail_former ON inbound_mail (message_id, created_at) WHERE message_key IS NULL;
