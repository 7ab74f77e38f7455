CREATE TABLE ticket (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  -- Counts changes; an update names the version that it was decided on.
  version INTEGER NOT NULL,
  subject TEXT NOT NULL,
  requester_id INTEGER NOT NULL REFERENCES person (id),
  assignee_id INTEGER NULL REFERENCES person (id),
  queue_id INTEGER NOT NULL REFERENCES queue (id),
  category_id INTEGER NOT NULL REFERENCES list_item (id),
  priority_id INTEGER NOT NULL REFERENCES list_item (id),
  status_id INTEGER NOT NULL REFERENCES list_item (id),
  -- Which lists show it: 0 done, 1 open, 2 snoozed, 3 merged.
  stage INTEGER NOT NULL,
  snoozed_until INTEGER NULL,
  merged_into_id INTEGER NULL REFERENCES ticket (id),
  location_id INTEGER NULL REFERENCES list_item (id),
  contact_name TEXT NOT NULL,
  contact_phone TEXT NOT NULL,
  -- Null when mail goes to the requester's own address.
  contact_email TEXT NULL,
  created_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  -- The last change that the requester can see, so that a note does not show even as a time.
  public_at INTEGER NOT NULL,
  -- The last change by a person. An imported ticket has none, so no rule finds it idle.
  active_at INTEGER NULL,
  -- The clock: see Clock in src/deadlines/clock.ts.
  pauses TEXT NULL,
  due_at INTEGER NULL,
  alarm_at INTEGER NULL,
  alarms INTEGER NOT NULL DEFAULT 0,
  reply_minutes INTEGER NULL,
  reply_met INTEGER NULL,
  resolved_at INTEGER NULL,
  resolve_minutes INTEGER NULL,
  resolve_met INTEGER NULL,
  reopenings INTEGER NOT NULL DEFAULT 0,
  rating INTEGER NULL,
  -- How many approvals it waits for, and how many it has had.
  approvals_pending INTEGER NOT NULL DEFAULT 0,
  approvals INTEGER NOT NULL DEFAULT 0,
  -- Its number in the system that it was imported from.
  external_id TEXT NULL
) STRICT;
-- Each serves an order of the console, and holds the columns that it filters by.
CREATE INDEX ticket_by_update ON ticket (
  stage, updated_at, id,
  queue_id, assignee_id, status_id, priority_id, category_id, location_id, created_at, due_at
);
CREATE INDEX ticket_by_number ON ticket (
  stage, id, queue_id, assignee_id, status_id, priority_id, category_id, location_id, created_at
);
CREATE INDEX ticket_by_requester ON ticket (requester_id);
CREATE INDEX ticket_by_filing ON ticket (created_at, stage, queue_id);
CREATE INDEX ticket_by_resolution ON ticket (resolved_at, stage, queue_id)
  WHERE resolved_at IS NOT NULL;
CREATE INDEX ticket_by_alarm ON ticket (alarm_at) WHERE alarm_at IS NOT NULL;
CREATE INDEX ticket_by_idleness ON ticket (status_id, active_at) WHERE active_at IS NOT NULL;
CREATE UNIQUE INDEX ticket_by_external_id ON ticket (external_id) WHERE external_id IS NOT NULL;
CREATE INDEX ticket_by_merge ON ticket (merged_into_id) WHERE merged_into_id IS NOT NULL;

-- The timeline: the description, replies and notes have a body, and a change has its two values.
CREATE TABLE ticket_event (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  actor_id INTEGER NOT NULL REFERENCES person (id),
  -- How it came about, when not on the ticket's page: by mail, or by a rule of this name.
  via TEXT NULL,
  kind TEXT NOT NULL,
  internal INTEGER NOT NULL,
  body TEXT NULL,
  -- The earlier mail that a mailed message quotes.
  quoted TEXT NULL,
  old_value TEXT NULL,
  new_value TEXT NULL,
  -- Minutes, or the id of the person or ticket that the change is about.
  amount INTEGER NULL,
  -- The ticket that a change was made to, where that has since been merged into this one.
  merged_from_id INTEGER NULL,
  -- The same for a form that is sent twice.
  submission TEXT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX ticket_event_ticket ON ticket_event (ticket_id, created_at, id);
CREATE INDEX ticket_event_time ON ticket_event (created_at) WHERE kind = 'time';
CREATE INDEX ticket_event_actor ON ticket_event (actor_id);
CREATE INDEX ticket_event_person ON ticket_event (amount)
  WHERE kind IN ('follower', 'assignee');
CREATE UNIQUE INDEX ticket_event_submission ON ticket_event (submission)
  WHERE submission IS NOT NULL;

CREATE TABLE ticket_follower (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  person_id INTEGER NOT NULL REFERENCES person (id),
  PRIMARY KEY (ticket_id, person_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX ticket_follower_person ON ticket_follower (person_id);

CREATE TABLE ticket_tag (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  tag TEXT NOT NULL,
  PRIMARY KEY (ticket_id, tag)
) STRICT, WITHOUT ROWID;
CREATE INDEX ticket_tag_tag ON ticket_tag (tag);

-- A link is stored in both directions.
CREATE TABLE ticket_link (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  other_id INTEGER NOT NULL REFERENCES ticket (id),
  PRIMARY KEY (ticket_id, other_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX ticket_link_other ON ticket_link (other_id);

CREATE TABLE ticket_visit (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  person_id INTEGER NOT NULL REFERENCES person (id),
  -- The time of the last change that the person has seen.
  seen_at INTEGER NOT NULL,
  present_until INTEGER NOT NULL,
  PRIMARY KEY (ticket_id, person_id)
) STRICT, WITHOUT ROWID;

-- A question of one queue, of one category, or (with neither) of every application's queue.
CREATE TABLE field (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  queue_id INTEGER NULL REFERENCES queue (id),
  category_id INTEGER NULL REFERENCES list_item (id),
  name TEXT NOT NULL,
  name_key TEXT NOT NULL,
  kind TEXT NOT NULL,
  -- One on each line.
  choices TEXT NOT NULL,
  required INTEGER NOT NULL,
  visible INTEGER NOT NULL,
  active INTEGER NOT NULL
) STRICT;

INSERT INTO field (name, name_key, kind, choices, required, visible, active)
VALUES
  ('Steps to reproduce', 'steps to reproduce', 'paragraphs', '', 1, 1, 1),
  ('Severity', 'severity', 'choice', 'Stops my work
Has a workaround
Minor
Cosmetic', 1, 1, 1),
  ('Frequency', 'frequency', 'choice', 'Every time
Often
Sometimes
Once', 1, 1, 1),
  ('Reproducibility', 'reproducibility', 'choice', 'I can make it happen
It happens at random
I have not tried', 1, 1, 1);

CREATE TABLE ticket_value (
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  field_id INTEGER NOT NULL REFERENCES field (id),
  value TEXT NOT NULL,
  value_key TEXT NOT NULL,
  PRIMARY KEY (ticket_id, field_id)
) STRICT, WITHOUT ROWID;
CREATE INDEX ticket_value_key ON ticket_value (field_id, value_key);

CREATE TABLE saved_view (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL REFERENCES person (id),
  name TEXT NOT NULL,
  query TEXT NOT NULL,
  shared INTEGER NOT NULL
) STRICT;

CREATE TABLE canned_reply (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  owner_id INTEGER NOT NULL REFERENCES person (id),
  name TEXT NOT NULL,
  body TEXT NOT NULL,
  status_id INTEGER NULL REFERENCES list_item (id),
  priority_id INTEGER NULL REFERENCES list_item (id),
  tags TEXT NOT NULL,
  claims INTEGER NOT NULL,
  shared INTEGER NOT NULL
) STRICT;

-- The program makes the terms, so both engines find the same: see src/search/terms.ts.
-- Each begins with its volume: see src/db/volumes.ts.
CREATE VIRTUAL TABLE search_index USING fts5 (terms, tokenize = ascii, detail = none,
  columnsize = 0);
-- A term that is struck out must leave the file, and not only the results.
INSERT INTO search_index (search_index, rank) VALUES ('secure-delete', 1);
