CREATE TABLE dbo.ticket (
  id int IDENTITY PRIMARY KEY,
  -- Counts changes; an update names the version that it was decided on.
  version int NOT NULL,
  subject nvarchar(255) NOT NULL,
  requester_id int NOT NULL REFERENCES dbo.person (id),
  assignee_id int NULL REFERENCES dbo.person (id),
  queue_id int NOT NULL REFERENCES dbo.queue (id),
  category_id int NOT NULL REFERENCES dbo.list_item (id),
  priority_id int NOT NULL REFERENCES dbo.list_item (id),
  status_id int NOT NULL REFERENCES dbo.list_item (id),
  -- Which lists show it: 0 done, 1 open, 2 snoozed, 3 merged.
  stage int NOT NULL,
  snoozed_until datetime2(3) NULL,
  merged_into_id int NULL REFERENCES dbo.ticket (id),
  location_id int NULL REFERENCES dbo.list_item (id),
  contact_name nvarchar(201) NOT NULL,
  contact_phone nvarchar(50) NOT NULL,
  -- Null when mail goes to the requester's own address.
  contact_email nvarchar(254) NULL,
  created_at datetime2(3) NOT NULL,
  updated_at datetime2(3) NOT NULL,
  -- The last change that the requester can see, so that a note does not show even as a time.
  public_at datetime2(3) NOT NULL,
  -- The last change by a person. An imported ticket has none, so no rule finds it idle.
  active_at datetime2(3) NULL,
  -- The clock: see Clock in src/deadlines/clock.ts.
  pauses nvarchar(max) NULL,
  due_at datetime2(3) NULL,
  alarm_at datetime2(3) NULL,
  alarms int NOT NULL DEFAULT 0,
  reply_minutes int NULL,
  reply_met bit NULL,
  resolved_at datetime2(3) NULL,
  resolve_minutes int NULL,
  resolve_met bit NULL,
  reopenings int NOT NULL DEFAULT 0,
  rating int NULL,
  -- How many approvals it waits for, and how many it has had.
  approvals_pending int NOT NULL DEFAULT 0,
  approvals int NOT NULL DEFAULT 0,
  -- Its number in the system that it was imported from.
  external_id nvarchar(100) COLLATE Latin1_General_BIN2 NULL
);
-- Each serves an order of the console, and holds the columns that it filters by.
CREATE INDEX ticket_by_update ON dbo.ticket (stage, updated_at, id)
  INCLUDE (queue_id, assignee_id, status_id, priority_id, category_id, location_id, created_at,
    due_at);
CREATE INDEX ticket_by_number ON dbo.ticket (stage, id)
  INCLUDE (queue_id, assignee_id, status_id, priority_id, category_id, location_id, created_at);
CREATE INDEX ticket_by_requester ON dbo.ticket (requester_id);
CREATE INDEX ticket_by_filing ON dbo.ticket (created_at)
  INCLUDE (stage, queue_id, assignee_id, status_id, priority_id, category_id, location_id,
    reply_minutes, reply_met);
CREATE INDEX ticket_by_resolution ON dbo.ticket (resolved_at)
  INCLUDE (stage, queue_id, assignee_id, status_id, priority_id, category_id, location_id,
    resolve_minutes, resolve_met, reopenings, rating)
  WHERE resolved_at IS NOT NULL;
CREATE INDEX ticket_by_alarm ON dbo.ticket (alarm_at) WHERE alarm_at IS NOT NULL;
CREATE INDEX ticket_by_idleness ON dbo.ticket (status_id, active_at) WHERE active_at IS NOT NULL;
CREATE UNIQUE INDEX ticket_by_external_id ON dbo.ticket (external_id) WHERE external_id IS NOT NULL;
CREATE INDEX ticket_by_merge ON dbo.ticket (merged_into_id) WHERE merged_into_id IS NOT NULL;

-- The timeline: the description, replies and notes have a body, and a change has its two values.
CREATE TABLE dbo.ticket_event (
  id int IDENTITY PRIMARY KEY,
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  actor_id int NOT NULL REFERENCES dbo.person (id),
  -- How it came about, when not on the ticket's page: by mail, or by a rule of this name.
  via nvarchar(120) NULL,
  kind nvarchar(30) NOT NULL,
  internal bit NOT NULL,
  body nvarchar(max) NULL,
  -- The earlier mail that a mailed message quotes.
  quoted nvarchar(max) NULL,
  old_value nvarchar(400) NULL,
  new_value nvarchar(400) NULL,
  -- Minutes, or the id of the person or ticket that the change is about.
  amount int NULL,
  -- The ticket that a change was made to, where that has since been merged into this one.
  merged_from_id int NULL,
  -- The same for a form that is sent twice.
  submission nvarchar(64) NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX ticket_event_ticket ON dbo.ticket_event (ticket_id, created_at, id);
CREATE INDEX ticket_event_time ON dbo.ticket_event (created_at)
  INCLUDE (kind, ticket_id, actor_id, amount) WHERE kind = N'time';
CREATE INDEX ticket_event_actor ON dbo.ticket_event (actor_id);
CREATE INDEX ticket_event_person ON dbo.ticket_event (amount) INCLUDE (kind, ticket_id)
  WHERE kind IN (N'follower', N'assignee');
CREATE UNIQUE INDEX ticket_event_submission ON dbo.ticket_event (submission)
  WHERE submission IS NOT NULL;

CREATE TABLE dbo.ticket_follower (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  person_id int NOT NULL REFERENCES dbo.person (id),
  PRIMARY KEY (ticket_id, person_id)
);
CREATE INDEX ticket_follower_person ON dbo.ticket_follower (person_id);

CREATE TABLE dbo.ticket_tag (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  tag nvarchar(40) COLLATE Latin1_General_BIN2 NOT NULL,
  PRIMARY KEY (ticket_id, tag)
);
CREATE INDEX ticket_tag_tag ON dbo.ticket_tag (tag);

-- A link is stored in both directions.
CREATE TABLE dbo.ticket_link (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  other_id int NOT NULL REFERENCES dbo.ticket (id),
  PRIMARY KEY (ticket_id, other_id)
);
CREATE INDEX ticket_link_other ON dbo.ticket_link (other_id);

CREATE TABLE dbo.ticket_visit (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  person_id int NOT NULL REFERENCES dbo.person (id),
  -- The time of the last change that the person has seen.
  seen_at datetime2(3) NOT NULL,
  present_until datetime2(3) NOT NULL,
  PRIMARY KEY (ticket_id, person_id)
);

-- A question of one queue, of one category, or (with neither) of every application's queue.
CREATE TABLE dbo.field (
  id int IDENTITY PRIMARY KEY,
  queue_id int NULL REFERENCES dbo.queue (id),
  category_id int NULL REFERENCES dbo.list_item (id),
  name nvarchar(100) NOT NULL,
  name_key nvarchar(300) COLLATE Latin1_General_BIN2 NOT NULL,
  kind nvarchar(30) NOT NULL,
  -- One on each line.
  choices nvarchar(max) NOT NULL,
  required bit NOT NULL,
  visible bit NOT NULL,
  active bit NOT NULL
);

INSERT dbo.field (name, name_key, kind, choices, required, visible, active)
VALUES
  (N'Steps to reproduce', N'steps to reproduce', N'paragraphs', N'', 1, 1, 1),
  (N'Severity', N'severity', N'choice', N'Stops my work
Has a workaround
Minor
Cosmetic', 1, 1, 1),
  (N'Frequency', N'frequency', N'choice', N'Every time
Often
Sometimes
Once', 1, 1, 1),
  (N'Reproducibility', N'reproducibility', N'choice', N'I can make it happen
It happens at random
I have not tried', 1, 1, 1);

CREATE TABLE dbo.ticket_value (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  field_id int NOT NULL REFERENCES dbo.field (id),
  value nvarchar(max) NOT NULL,
  value_key nvarchar(200) COLLATE Latin1_General_BIN2 NOT NULL,
  PRIMARY KEY (ticket_id, field_id)
);
CREATE INDEX ticket_value_key ON dbo.ticket_value (field_id, value_key);

CREATE TABLE dbo.saved_view (
  id int IDENTITY PRIMARY KEY,
  owner_id int NOT NULL REFERENCES dbo.person (id),
  name nvarchar(60) NOT NULL,
  query nvarchar(2000) NOT NULL,
  shared bit NOT NULL
);

CREATE TABLE dbo.canned_reply (
  id int IDENTITY PRIMARY KEY,
  owner_id int NOT NULL REFERENCES dbo.person (id),
  name nvarchar(100) NOT NULL,
  body nvarchar(max) NOT NULL,
  status_id int NULL REFERENCES dbo.list_item (id),
  priority_id int NULL REFERENCES dbo.list_item (id),
  tags nvarchar(500) NOT NULL,
  claims bit NOT NULL,
  shared bit NOT NULL
);

-- The program makes the terms, so both engines find the same: see src/search/terms.ts.
CREATE TABLE dbo.search_term (
  term nvarchar(41) COLLATE Latin1_General_BIN2 NOT NULL,
  document_id int NOT NULL,
  -- See src/db/volumes.ts.
  volume AS CASE WHEN document_id < 0 THEN 0 ELSE document_id / 32768 END PERSISTED NOT NULL,
  PRIMARY KEY (volume, term, document_id)
);
CREATE INDEX search_term_document ON dbo.search_term (document_id, term);
