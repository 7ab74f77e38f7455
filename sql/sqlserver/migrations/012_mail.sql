-- Random, and part of what a mail token signs, because a restore lets numbers come round again.
-- Tickets that are older than this column have none.
ALTER TABLE dbo.ticket ADD mail_key nvarchar(36) NULL;

-- The same for one message in each queue or ticket that takes it. An older row's is its fingerprint.
ALTER TABLE dbo.inbound_mail ADD message_key nvarchar(64) NULL;
-- In whose name it was written into a ticket, and whether a machine seemed to have sent it.
ALTER TABLE dbo.inbound_mail ADD sender_id int NULL REFERENCES dbo.person (id);
ALTER TABLE dbo.inbound_mail ADD automatic bit NOT NULL DEFAULT 0;

-- JSON: the messages that the server would not hand over, and when to ask again.
ALTER TABLE dbo.mailbox ADD skipped nvarchar(max) NOT NULL DEFAULT N'[]';
GO
CREATE INDEX inbound_mail_key ON dbo.inbound_mail (message_key);
CREATE INDEX inbound_mail_sender ON dbo.inbound_mail (sender_id);

-- An address or a domain, in lower case, whose mail is allowed or blocked.
CREATE TABLE dbo.sender_rule (
  id int IDENTITY PRIMARY KEY,
  sender nvarchar(254) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  allowed bit NOT NULL
);
