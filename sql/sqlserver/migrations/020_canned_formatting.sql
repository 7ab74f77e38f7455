-- A canned reply's formatting, cleaned. Its body says the same in plain text.
ALTER TABLE dbo.canned_reply ADD html nvarchar(max) NULL;
