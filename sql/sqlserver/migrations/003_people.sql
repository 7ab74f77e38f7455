CREATE TABLE dbo.person (
  id int IDENTITY PRIMARY KEY,
  login nvarchar(200) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  role nvarchar(30) NOT NULL CHECK (role IN (N'employee', N'technician', N'manager')),
  active bit NOT NULL,
  first_name nvarchar(100) NOT NULL,
  last_name nvarchar(100) NOT NULL,
  name nvarchar(201) NOT NULL,
  -- Name, login and address without case or accents: people are sorted and searched by it.
  search_key nvarchar(700) COLLATE Latin1_General_BIN2 NOT NULL,
  email nvarchar(254) NOT NULL,
  email_key nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL,
  phone nvarchar(50) NOT NULL,
  location_id int NULL REFERENCES dbo.list_item (id),
  time_zone nvarchar(60) NULL,
  password_hash nvarchar(200) NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX person_search ON dbo.person (search_key) INCLUDE (active, role, location_id);
CREATE INDEX person_email ON dbo.person (email_key);
CREATE INDEX person_role ON dbo.person (role, active);

CREATE TABLE dbo.queue_member (
  person_id int NOT NULL REFERENCES dbo.person (id),
  queue_id int NOT NULL REFERENCES dbo.queue (id),
  PRIMARY KEY (person_id, queue_id)
);

CREATE TABLE dbo.session (
  id_hash nvarchar(64) NOT NULL PRIMARY KEY,
  person_id int NULL REFERENCES dbo.person (id),
  data nvarchar(max) NOT NULL,
  expires_at datetime2(3) NOT NULL
);
CREATE INDEX session_person ON dbo.session (person_id);

-- A link that works once.
CREATE TABLE dbo.link (
  token_hash nvarchar(64) NOT NULL PRIMARY KEY,
  purpose nvarchar(30) NOT NULL,
  person_id int NULL REFERENCES dbo.person (id),
  expires_at datetime2(3) NOT NULL
);

CREATE TABLE dbo.audit_entry (
  id int IDENTITY PRIMARY KEY,
  actor_id int NULL REFERENCES dbo.person (id),
  summary nvarchar(400) NOT NULL,
  detail nvarchar(max) NOT NULL,
  created_at datetime2(3) NOT NULL
);
