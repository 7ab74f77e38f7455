CREATE TABLE person (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  login TEXT NOT NULL UNIQUE,
  role TEXT NOT NULL CHECK (role IN ('employee', 'technician', 'manager')),
  active INTEGER NOT NULL,
  first_name TEXT NOT NULL,
  last_name TEXT NOT NULL,
  name TEXT NOT NULL,
  -- Name, login and address without case or accents: people are sorted and searched by it.
  search_key TEXT NOT NULL,
  email TEXT NOT NULL,
  email_key TEXT NOT NULL,
  phone TEXT NOT NULL,
  location_id INTEGER NULL REFERENCES list_item (id),
  time_zone TEXT NULL,
  password_hash TEXT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX person_search ON person (search_key, active, role, location_id);
CREATE INDEX person_email ON person (email_key);
CREATE INDEX person_role ON person (role, active);

CREATE TABLE queue_member (
  person_id INTEGER NOT NULL REFERENCES person (id),
  queue_id INTEGER NOT NULL REFERENCES queue (id),
  PRIMARY KEY (person_id, queue_id)
) STRICT, WITHOUT ROWID;

CREATE TABLE session (
  id_hash TEXT NOT NULL PRIMARY KEY,
  person_id INTEGER NULL REFERENCES person (id),
  data TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;
CREATE INDEX session_person ON session (person_id);

-- A link that works once.
CREATE TABLE link (
  token_hash TEXT NOT NULL PRIMARY KEY,
  purpose TEXT NOT NULL,
  person_id INTEGER NULL REFERENCES person (id),
  expires_at INTEGER NOT NULL
) STRICT;

CREATE TABLE audit_entry (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  actor_id INTEGER NULL REFERENCES person (id),
  summary TEXT NOT NULL,
  detail TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
