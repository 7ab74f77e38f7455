-- The stamp of the last change to each topic: see src/platform/db/setup-cache.ts.
CREATE TABLE setup_topic (
  topic TEXT NOT NULL PRIMARY KEY,
  stamp INTEGER NOT NULL
) STRICT, WITHOUT ROWID;
