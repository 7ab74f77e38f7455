-- The ticket that a change was made to, where that has since been merged into this one.
ALTER TABLE ticket_event ADD COLUMN merged_from_id INTEGER;
