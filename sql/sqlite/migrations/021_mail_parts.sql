-- The lines of a message's quoted mail that its ticket did not hold yet.
ALTER TABLE ticket_event ADD quoted_answers TEXT NULL;

-- See MailPart in src/tickets/core/procedures.ts.
ALTER TABLE stored_file ADD mail_part TEXT NULL;
-- Of its bytes as they came by mail, and whether it has been edited since.
ALTER TABLE stored_file ADD mail_digest TEXT NULL;
ALTER TABLE stored_file ADD mail_edited INTEGER NOT NULL DEFAULT 0;
-- Of an invitation.
ALTER TABLE stored_file ADD starts_at INTEGER NULL;

-- The first release's mail, whose keys were made in another way.
CREATE INDEX inbound_mail_former ON inbound_mail (message_id, created_at) WHERE message_key IS NULL;
