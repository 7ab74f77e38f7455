CREATE TABLE dbo.person (
  id int IDENTITY PRIMARY KEY,
  login nvarchar(200) COLLATE Latin1_General_BIN2 NOT NULL UNIQUE,
  role nvarchar(30) NOT NULL CHECK (role IN (N'employee', N'technician', N'manager', N'desk')),
  active bit NOT NULL,
  -- Who vouches for the person: see SOURCES in src/people/procedures.ts.
  source nvarchar(30) NOT NULL,
  first_name nvarchar(100) NOT NULL,
  last_name nvarchar(100) NOT NULL,
  name nvarchar(201) NOT NULL,
  -- Name, login and address without case or accents: people are sorted and searched by it.
  search_key nvarchar(700) COLLATE Latin1_General_BIN2 NOT NULL,
  email nvarchar(254) NOT NULL,
  email_key nvarchar(600) COLLATE Latin1_General_BIN2 NOT NULL,
  phone nvarchar(50) NOT NULL,
  location_id int NULL REFERENCES dbo.list_item (id),
  department nvarchar(100) COLLATE Latin1_General_BIN2 NOT NULL,
  title nvarchar(100) NOT NULL,
  line_manager_id int NULL REFERENCES dbo.person (id),
  street nvarchar(200) NOT NULL DEFAULT N'',
  postcode nvarchar(20) NOT NULL DEFAULT N'',
  city nvarchar(100) NOT NULL DEFAULT N'',
  country nvarchar(100) NOT NULL DEFAULT N'',
  time_zone nvarchar(60) NULL,
  chosen_queue_id int NULL REFERENCES dbo.queue (id),
  away_until datetime2(3) NULL,
  -- The mail templates that the person has turned off, separated by spaces.
  muted nvarchar(500) NOT NULL DEFAULT N'',
  password_hash nvarchar(200) NULL,
  totp_secret nvarchar(64) NULL,
  -- The time step of the last code that was used, so that none works twice.
  totp_step int NOT NULL DEFAULT 0,
  windows_domain nvarchar(255) NULL,
  oidc_subject nvarchar(64) NULL,
  directory_guid nvarchar(32) NULL,
  -- What the directory last said, to tell its changes from a manager's.
  directory_enabled bit NOT NULL DEFAULT 1,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX person_search ON dbo.person (search_key)
  INCLUDE (active, role, location_id, department);
CREATE INDEX person_email ON dbo.person (email_key);
CREATE INDEX person_role ON dbo.person (role, active);
CREATE INDEX person_department ON dbo.person (active, department);
CREATE UNIQUE INDEX person_oidc ON dbo.person (oidc_subject) WHERE oidc_subject IS NOT NULL;
CREATE UNIQUE INDEX person_guid ON dbo.person (directory_guid) WHERE directory_guid IS NOT NULL;

-- Person 1 is the desk itself, which acts for rules and jobs. It is in no list, and never signs in.
INSERT dbo.person (
  login, role, active, source, first_name, last_name, name, search_key, email, email_key, phone,
  department, title, created_at
)
VALUES (N'\ desk', N'desk', 1, N'local', N'', N'', N'The desk', N'', N'', N'', N'', N'', N'', '1970-01-01');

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

-- A link that works once, and the address that it was mailed to.
CREATE TABLE dbo.link (
  token_hash nvarchar(64) NOT NULL PRIMARY KEY,
  purpose nvarchar(30) NOT NULL,
  person_id int NULL REFERENCES dbo.person (id),
  email nvarchar(254) NOT NULL,
  expires_at datetime2(3) NOT NULL
);

CREATE TABLE dbo.recovery_code (
  person_id int NOT NULL REFERENCES dbo.person (id),
  code_hash nvarchar(64) NOT NULL,
  PRIMARY KEY (person_id, code_hash)
);

CREATE TABLE dbo.api_token (
  id int IDENTITY PRIMARY KEY,
  person_id int NOT NULL REFERENCES dbo.person (id),
  token_hash nvarchar(64) NOT NULL UNIQUE,
  name nvarchar(100) NOT NULL,
  read_only bit NOT NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX api_token_person ON dbo.api_token (person_id);

CREATE TABLE dbo.audit_entry (
  id int IDENTITY PRIMARY KEY,
  actor_id int NULL REFERENCES dbo.person (id),
  summary nvarchar(400) NOT NULL,
  detail nvarchar(max) NOT NULL,
  created_at datetime2(3) NOT NULL
);
