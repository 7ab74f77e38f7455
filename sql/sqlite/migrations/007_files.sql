-- The bytes are in the data folder, under stored_as. See Holder in src/files/procedures.ts.
CREATE TABLE stored_file (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  stored_as TEXT NOT NULL UNIQUE,
  owner_id INTEGER NOT NULL REFERENCES person (id),
  holder TEXT NOT NULL,
  holder_id INTEGER NOT NULL,
  name TEXT NOT NULL,
  size INTEGER NOT NULL,
  -- Only a picture has these three.
  format TEXT NULL,
  width INTEGER NULL,
  height INTEGER NULL,
  title TEXT NOT NULL DEFAULT '',
  description TEXT NOT NULL DEFAULT '',
  created_at INTEGER NOT NULL
) STRICT;
CREATE INDEX stored_file_holder ON stored_file (holder, holder_id, id);
CREATE INDEX stored_file_owner ON stored_file (owner_id);

CREATE TABLE album (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  title TEXT NOT NULL,
  title_key TEXT NOT NULL UNIQUE,
  description TEXT NOT NULL
) STRICT;
