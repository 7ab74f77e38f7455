-- The ticket that a change was made to, where that has since been merged into this one.
ALTER TABLE dbo.ticket_event ADD merged_from_id int NULL;
