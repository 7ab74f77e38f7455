-- The message that this is an earlier version of, or that began this side conversation.
ALTER TABLE dbo.ticket_event ADD parent_id int NULL;
-- When a message was last edited, or when an earlier version was replaced.
ALTER TABLE dbo.ticket_event ADD edited_at datetime2(3) NULL;

-- Any capability can hold a ticket up.
EXEC sp_rename 'dbo.ticket.approvals_pending', 'holds', 'COLUMN';

CREATE TABLE dbo.signature (
  id int IDENTITY PRIMARY KEY,
  owner_id int NOT NULL UNIQUE REFERENCES dbo.person (id),
  body nvarchar(max) NOT NULL,
  html nvarchar(max) NULL
);
