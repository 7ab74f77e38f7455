-- The message that this is an earlier version of, or that began this side conversation.
ALTER TABLE ticket_event ADD parent_id INTEGER NULL;
-- When a message was last edited, or when an earlier version was replaced.
ALTER TABLE ticket_event ADD edited_at INTEGER NULL;

-- Any capability can hold a ticket up.
ALTER TABLE ticket RENAME COLUMN approvals_pending TO holds;

CREATE TABLE signature (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL UNIQUE REFERENCES person (id),
  body TEXT NOT NULL,
  html TEXT NULL
) STRICT;
