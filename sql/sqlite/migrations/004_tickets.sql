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
  is_open INTEGER NOT NULL,
  location_id INTEGER NULL REFERENCES list_item (id),
  contact_name TEXT NOT NULL,
  contact_phone TEXT NOT NULL,
  -- Null when mail goes to the requester's own address.
  contact_email TEXT NULL,
  created_at INTEGER NOT NULL,
  updated_at INTEGER NOT NULL,
  -- The last change that the requester can see, so that a note does not show even as a time.
  public_at INTEGER NOT NULL
) STRICT;
CREATE INDEX ticket_by_update ON ticket (is_open, updated_at, id,
  queue_id, assignee_id, status_id, priority_id, category_id);
CREATE INDEX ticket_by_number ON ticket (is_open, id,
  queue_id, assignee_id, status_id, priority_id, category_id);
CREATE INDEX ticket_by_assignee ON ticket (assignee_id, is_open, queue_id);
CREATE INDEX ticket_by_requester ON ticket (requester_id, is_open, public_at);

-- The timeline: the description, replies and notes have a body, and a change has its two values.
CREATE TABLE ticket_event (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  ticket_id INTEGER NOT NULL REFERENCES ticket (id),
  actor_id INTEGER NULL REFERENCES person (id),
  kind TEXT NOT NULL,
  internal INTEGER NOT NULL,
  body TEXT NULL,
  old_value TEXT NULL,
  new_value TEXT NULL,
  -- The same for a form that is sent twice.
  submission TEXT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX ticket_event_ticket ON ticket_event (ticket_id, created_at, id);
CREATE UNIQUE INDEX ticket_event_submission ON ticket_event (submission)
  WHERE submission IS NOT NULL;
