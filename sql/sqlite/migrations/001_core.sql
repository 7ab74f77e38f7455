CREATE TABLE setting (
  name TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL
) STRICT;

CREATE TABLE job (
  name TEXT NOT NULL PRIMARY KEY,
  due_at INTEGER NOT NULL
) STRICT;

CREATE TABLE rate (
  key_hash TEXT NOT NULL PRIMARY KEY,
  hits INTEGER NOT NULL,
  ends_at INTEGER NOT NULL
) STRICT;

-- Its one row changes whenever the set-up of the desk does: see src/db/setup-cache.ts.
CREATE TABLE setup (
  stamp INTEGER NOT NULL
) STRICT;
INSERT INTO setup (stamp) VALUES (0);
