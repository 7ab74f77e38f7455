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
  is_open bit NOT NULL,
  location_id int NULL REFERENCES dbo.list_item (id),
  contact_name nvarchar(201) NOT NULL,
  contact_phone nvarchar(50) NOT NULL,
  -- Null when mail goes to the requester's own address.
  contact_email nvarchar(254) NULL,
  created_at datetime2(3) NOT NULL,
  updated_at datetime2(3) NOT NULL,
  -- The last change that the requester can see, so that a note does not show even as a time.
  public_at datetime2(3) NOT NULL
);
CREATE INDEX ticket_by_update ON dbo.ticket (is_open, updated_at, id)
  INCLUDE (queue_id, assignee_id, status_id, priority_id, category_id);
CREATE INDEX ticket_by_number ON dbo.ticket (is_open, id)
  INCLUDE (queue_id, assignee_id, status_id, priority_id, category_id);
CREATE INDEX ticket_by_assignee ON dbo.ticket (assignee_id, is_open, queue_id);
CREATE INDEX ticket_by_requester ON dbo.ticket (requester_id, is_open, public_at);

-- The timeline: the description, replies and notes have a body, and a change has its two values.
CREATE TABLE dbo.ticket_event (
  id int IDENTITY PRIMARY KEY,
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  actor_id int NULL REFERENCES dbo.person (id),
  kind nvarchar(30) NOT NULL,
  internal bit NOT NULL,
  body nvarchar(max) NULL,
  old_value nvarchar(400) NULL,
  new_value nvarchar(400) NULL,
  -- The same for a form that is sent twice.
  submission nvarchar(64) NULL,
  created_at datetime2(3) NOT NULL
);
CREATE INDEX ticket_event_ticket ON dbo.ticket_event (ticket_id, created_at, id);
CREATE UNIQUE INDEX ticket_event_submission ON dbo.ticket_event (submission)
  WHERE submission IS NOT NULL;
