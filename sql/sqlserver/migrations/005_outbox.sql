-- Says what to tell whom. The words are written when it is sent, from what its reader may see then.
CREATE TABLE dbo.outbox (
  id int IDENTITY PRIMARY KEY,
  template nvarchar(30) NOT NULL,
  person_id int NULL REFERENCES dbo.person (id),
  address nvarchar(254) NOT NULL,
  ticket_id int NULL REFERENCES dbo.ticket (id),
  event_id int NULL REFERENCES dbo.ticket_event (id),
  data nvarchar(max) NOT NULL,
  state nvarchar(30) NOT NULL DEFAULT N'waiting',
  attempts int NOT NULL DEFAULT 0,
  claim nvarchar(64) NULL,
  problem nvarchar(1000) NULL,
  created_at datetime2(3) NOT NULL,
  -- When to try next; once it is no longer waiting, when that happened.
  due_at datetime2(3) NOT NULL
);
CREATE INDEX outbox_due ON dbo.outbox (state, due_at);
CREATE INDEX outbox_ticket ON dbo.outbox (ticket_id);
