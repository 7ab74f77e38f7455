-- Work that commits with a change and is done later: a mail, a webhook, or a run of the rules.
-- A mail's words are written when it is sent, from what its reader may see then.
CREATE TABLE dbo.outbox (
  id int IDENTITY PRIMARY KEY,
  channel nvarchar(30) NOT NULL DEFAULT N'mail',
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
CREATE INDEX outbox_due ON dbo.outbox (channel, state, due_at);
CREATE INDEX outbox_ticket ON dbo.outbox (ticket_id);
CREATE INDEX outbox_event ON dbo.outbox (event_id);

-- A rule for idle tickets looks at each quiet spell once.
CREATE TABLE dbo.rule_visit (
  ticket_id int NOT NULL REFERENCES dbo.ticket (id),
  rule_id int NOT NULL,
  active_at datetime2(3) NOT NULL,
  PRIMARY KEY (ticket_id, rule_id)
);
