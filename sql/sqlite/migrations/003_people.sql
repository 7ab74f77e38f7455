CREATE TABLE person (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  login TEXT NOT NULL UNIQUE,
  role TEXT NOT NULL CHECK (role IN ('employee', 'technician', 'manager', 'desk')),
  active INTEGER NOT NULL,
  -- Who vouches for the person: see SOURCES in src/people/procedures.ts.
  source TEXT NOT NULL,
  first_name TEXT NOT NULL,
  last_name TEXT NOT NULL,
  name TEXT NOT NULL,
  -- Name, login and address without case or accents: people are sorted and searched by it.
  search_key TEXT NOT NULL,
  email TEXT NOT NULL,
  email_key TEXT NOT NULL,
  phone TEXT NOT NULL,
  location_id INTEGER NULL REFERENCES list_item (id),
  department TEXT NOT NULL,
  title TEXT NOT NULL,
  line_manager_id INTEGER NULL REFERENCES person (id),
  street TEXT NOT NULL DEFAULT '',
  postcode TEXT NOT NULL DEFAULT '',
  city TEXT NOT NULL DEFAULT '',
  country TEXT NOT NULL DEFAULT '',
  time_zone TEXT NULL,
  chosen_queue_id INTEGER NULL REFERENCES queue (id),
  away_until INTEGER NULL,
  -- The mail templates that the person has turned off, separated by spaces.
  muted TEXT NOT NULL DEFAULT '',
  password_hash TEXT NULL,
  totp_secret TEXT NULL,
  -- The time step of the last code that was used, so that none works twice.
  totp_step INTEGER NOT NULL DEFAULT 0,
  windows_domain TEXT NULL,
  oidc_subject TEXT NULL,
  directory_guid TEXT NULL,
  -- What the directory last said, to tell its changes from a manager's.
  directory_enabled INTEGER NOT NULL DEFAULT 1,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX person_search ON person (search_key, active, role, location_id, department);
CREATE INDEX person_email ON person (email_key);
CREATE INDEX person_role ON person (role, active);
CREATE INDEX person_department ON person (active, department);
CREATE UNIQUE INDEX person_oidc ON person (oidc_subject) WHERE oidc_subject IS NOT NULL;
CREATE UNIQUE INDEX person_guid ON person (directory_guid) WHERE directory_guid IS NOT NULL;

-- Finds the few people whose key holds a word, without reading everyone's.
CREATE VIRTUAL TABLE person_trigram USING fts5 (
  search_key, content = person, content_rowid = id, tokenize = 'trigram case_sensitive 1',
  columnsize = 0
);
INSERT INTO person_trigram (person_trigram, rank) VALUES ('secure-delete', 1);

CREATE TRIGGER person_indexed AFTER INSERT ON person
BEGIN
  INSERT INTO person_trigram (rowid, search_key) VALUES (new.id, new.search_key);
END;

CREATE TRIGGER person_reindexed AFTER UPDATE OF search_key ON person
WHEN old.search_key <> new.search_key
BEGIN
  INSERT INTO person_trigram (person_trigram, rowid, search_key)
  VALUES ('delete', old.id, old.search_key);
  INSERT INTO person_trigram (rowid, search_key) VALUES (new.id, new.search_key);
END;

CREATE TRIGGER person_unindexed AFTER DELETE ON person
BEGIN
  INSERT INTO person_trigram (person_trigram, rowid, search_key)
  VALUES ('delete', old.id, old.search_key);
END;

-- Person 1 is the desk itself, which acts for rules and jobs. It is in no list, and never signs in.
INSERT INTO person (
  login, role, active, source, first_name, last_name, name, search_key, email, email_key, phone,
  department, title, created_at
)
VALUES ('\ desk', 'desk', 1, 'local', '', '', 'The desk', '', '', '', '', '', '', 0);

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

-- A link that works once, and the address that it was mailed to.
CREATE TABLE link (
  token_hash TEXT NOT NULL PRIMARY KEY,
  purpose TEXT NOT NULL,
  person_id INTEGER NULL REFERENCES person (id),
  email TEXT NOT NULL,
  expires_at INTEGER NOT NULL
) STRICT;

CREATE TABLE recovery_code (
  person_id INTEGER NOT NULL REFERENCES person (id),
  code_hash TEXT NOT NULL,
  PRIMARY KEY (person_id, code_hash)
) STRICT, WITHOUT ROWID;

CREATE TABLE api_token (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  person_id INTEGER NOT NULL REFERENCES person (id),
  token_hash TEXT NOT NULL UNIQUE,
  name TEXT NOT NULL,
  read_only INTEGER NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX api_token_person ON api_token (person_id);

CREATE TABLE audit_entry (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  actor_id INTEGER NULL REFERENCES person (id),
  summary TEXT NOT NULL,
  detail TEXT NOT NULL,
  created_at INTEGER NOT NULL
) STRICT;
