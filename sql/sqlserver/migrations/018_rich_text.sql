-- A message's formatting, cleaned. Its body says the same in plain text.
ALTER TABLE dbo.ticket_event ADD html nvarchar(max) NULL;
