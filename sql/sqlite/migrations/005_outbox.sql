-- Work that commits with a change and is done later: a mail, a webhook, or a run of the rules.
-- A mail's words are written when it is sent, from what its reader may see then.
CREATE TABLE outbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  channel TEXT NOT NULL DEFAULT 'mail',
  template TEXT NOT NULL,
  person_id INTEGER NULL REFERENCES person (id),
  address TEXT NOT NULL,
  ticket_id INTEGER NULL REFERENCES ticket (id),
  event_id INTEGER NULL REFERENCES ticket_event (id),
  data TEXT NOT NULL,
  state TEXT NOT NULL DEFAULT 'waiting',
  attempts INTEGER NOT NULL DEFAULT 0,
  claim TEXT NULL,
  problem TEXT NULL,
  created_at INTEGER NOT NULL,
  -- When to try next; once it is no longer waiting, when that happened.
  due_at INTEGER NOT NULL
) STRICT;
CREATE INDEX outbox_due ON outbox (channel, state, due_at);
CREATE INDEX outbox_ticket ON outbox (ticket_id);
CREATE INDEX outbox_event ON outbox (event_id);

-- A rule for idle tickets looks at each quiet spell once.
CREATE TABLE rule_visit (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  rule_id INTEGER NOT NULL,
  active_at INTEGER NOT NULL,
  PRIMARY KEY (ticket_id, rule_id)
) STRICT, WITHOUT ROWID;
