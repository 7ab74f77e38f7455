-- Random, and part of what a mail token signs, because a restore lets numbers come round again.
-- Tickets that are older than this column have none.
ALTER TABLE ticket ADD COLUMN mail_key TEXT;

-- The same for one message in each queue or ticket that takes it. An older row's is its fingerprint.
ALTER TABLE inbound_mail ADD COLUMN message_key TEXT;
-- In whose name it was written into a ticket, and whether a machine seemed to have sent it.
ALTER TABLE inbound_mail ADD COLUMN sender_id INTEGER REFERENCES person (id);
ALTER TABLE inbound_mail ADD COLUMN automatic INTEGER NOT NULL DEFAULT 0;
CREATE INDEX inbound_mail_key ON inbound_mail (message_key);
CREATE INDEX inbound_mail_sender ON inbound_mail (sender_id);

-- JSON: the messages that the server would not hand over, and when to ask again.
ALTER TABLE mailbox ADD COLUMN skipped TEXT NOT NULL DEFAULT '[]';

-- An address or a domain, in lower case, whose mail is allowed or blocked.
CREATE TABLE sender_rule (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  sender TEXT NOT NULL UNIQUE,
  allowed INTEGER NOT NULL
) STRICT;
