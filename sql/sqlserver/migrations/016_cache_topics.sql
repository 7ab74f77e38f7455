-- The stamp of the last change to each topic: see src/platform/db/setup-cache.ts.
CREATE TABLE dbo.setup_topic (
  topic nvarchar(30) NOT NULL PRIMARY KEY,
  stamp int NOT NULL
);
