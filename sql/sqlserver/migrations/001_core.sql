CREATE TABLE dbo.setting (
  name nvarchar(100) NOT NULL PRIMARY KEY,
  value nvarchar(max) NOT NULL
);

CREATE TABLE dbo.job (
  name nvarchar(100) NOT NULL PRIMARY KEY,
  due_at datetime2(3) NOT NULL
);

CREATE TABLE dbo.rate (
  key_hash nvarchar(64) NOT NULL PRIMARY KEY,
  hits int NOT NULL,
  ends_at datetime2(3) NOT NULL
);

-- Its one row changes whenever the set-up of the desk does: see src/db/setup-cache.ts.
CREATE TABLE dbo.setup (
  stamp int NOT NULL
);
INSERT dbo.setup (stamp) VALUES (0);
