CREATE TABLE dbo.mailbox (
  id int IDENTITY PRIMARY KEY,
  address nvarchar(254) NOT NULL,
  queue_id int NOT NULL REFERENCES dbo.queue (id),
  active bit NOT NULL,
  -- JSON: how to reach it, and apart from that what is never shown again.
  account nvarchar(max) NOT NULL,
  secrets nvarchar(max) NOT NULL,
  -- The folder's UIDVALIDITY and the last UID that was taken in, as "validity:uid".
  position nvarchar(40) NOT NULL DEFAULT N'',
  failures int NOT NULL DEFAULT 0,
  problem nvarchar(1000) NULL,
  checked_at datetime2(3) NULL
);

-- A row for each message that has been taken in, which commits with what the message did.
CREATE TABLE dbo.inbound_mail (
  id int IDENTITY PRIMARY KEY,
  fingerprint nvarchar(64) NOT NULL UNIQUE,
  outcome nvarchar(30) NOT NULL,
  ticket_id int NULL REFERENCES dbo.ticket (id),
  queue_id int NULL REFERENCES dbo.queue (id),
  message_id nvarchar(400) COLLATE Latin1_General_BIN2 NOT NULL,
  thread_index nvarchar(40) NOT NULL,
  -- These three are filled in for mail that is set aside, whose original is kept as a file.
  sender nvarchar(254) NOT NULL,
  subject nvarchar(255) NOT NULL,
  reason nvarchar(1000) NOT NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX inbound_mail_message ON dbo.inbound_mail (message_id);
CREATE INDEX inbound_mail_ticket ON dbo.inbound_mail (ticket_id);
CREATE INDEX inbound_mail_aside ON dbo.inbound_mail (outcome, created_at) WHERE reason <> N'';
