-- The lines of a message's quoted mail that its ticket did not hold yet.
ALTER TABLE dbo.ticket_event ADD quoted_answers nvarchar(max) NULL;

-- See MailPart in src/tickets/core/procedures.ts.
ALTER TABLE dbo.stored_file ADD mail_part nvarchar(10) NULL;
-- Of its bytes as they came by mail, and as they were stored until it was first edited.
ALTER TABLE dbo.stored_file ADD mail_digest nvarchar(64) NULL;
ALTER TABLE dbo.stored_file ADD unedited_digest nvarchar(64) NULL;
-- Of an invitation.
ALTER TABLE dbo.stored_file ADD starts_at datetime2(3) NULL;

-- The first release's mail, whose keys were made in another way.
CREATE INDEX inbound_mail_former ON dbo.inbound_mail (message_id, created_at)
WHERE message_key IS NULL;
