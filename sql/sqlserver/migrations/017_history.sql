-- The named values of an event's kind, and of its via, as JSON. Earlier rows hold sentences instead.
ALTER TABLE dbo.ticket_event ADD data nvarchar(max) NULL;
ALTER TABLE dbo.ticket_event ADD via_data nvarchar(max) NULL;

-- Time spent; and the person, list item or ticket that a change is about. The last two may be deleted.
ALTER TABLE dbo.ticket_event ADD minutes int NULL;
ALTER TABLE dbo.ticket_event ADD about_person_id int NULL REFERENCES dbo.person (id);
ALTER TABLE dbo.ticket_event ADD about_item_id int NULL;
ALTER TABLE dbo.ticket_event ADD about_ticket_id int NULL;
GO
UPDATE dbo.ticket_event
SET minutes = IIF(kind = N'time', amount, NULL),
  about_person_id = IIF(kind IN (N'follower', N'assignee'), amount, NULL),
  about_item_id = IIF(kind IN (N'category', N'priority', N'status'), amount, NULL),
  about_ticket_id = IIF(kind = N'remark', amount, NULL)
WHERE amount IS NOT NULL;
GO
DROP INDEX ticket_event_person ON dbo.ticket_event;
DROP INDEX ticket_event_time ON dbo.ticket_event;
ALTER TABLE dbo.ticket_event DROP COLUMN amount;
GO
CREATE INDEX ticket_event_person ON dbo.ticket_event (about_person_id) INCLUDE (kind, ticket_id)
  WHERE about_person_id IS NOT NULL;
CREATE INDEX ticket_event_time ON dbo.ticket_event (created_at)
  INCLUDE (kind, ticket_id, actor_id, minutes) WHERE kind = N'time';

-- Likewise. An entry without a kind has its words in summary and detail.
ALTER TABLE dbo.audit_entry ADD kind nvarchar(30) NULL;
ALTER TABLE dbo.audit_entry ADD data nvarchar(max) NULL;
