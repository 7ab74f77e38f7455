CREATE TABLE mailbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  address TEXT NOT NULL,
  queue_id INTEGER NOT NULL REFERENCES queue (id),
  active INTEGER NOT NULL,
  -- JSON: how to reach it, and apart from that what is never shown again.
  account TEXT NOT NULL,
  secrets TEXT NOT NULL,
  -- The folder's UIDVALIDITY and the last UID that was taken in, as "validity:uid".
  position TEXT NOT NULL DEFAULT '',
  failures INTEGER NOT NULL DEFAULT 0,
  problem TEXT NULL,
  checked_at INTEGER NULL
) STRICT;

-- A row for each message that has been taken in, which commits with what the message did.
CREATE TABLE inbound_mail (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  fingerprint TEXT NOT NULL UNIQUE,
  outcome TEXT NOT NULL,
  ticket_id INTEGER NULL REFERENCES ticket (id),
  queue_id INTEGER NULL REFERENCES queue (id),
  message_id TEXT NOT NULL,
  thread_index TEXT NOT NULL,
  -- These three are filled in for mail that is set aside, whose original is kept as a file.
  sender TEXT NOT NULL,
  subject TEXT NOT NULL,
  reason TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX inbound_mail_message ON inbound_mail (message_id);
CREATE INDEX inbound_mail_ticket ON inbound_mail (ticket_id);
CREATE INDEX inbound_mail_aside ON inbound_mail (outcome, created_at) WHERE reason <> '';
