-- The named values of an event's kind, and of its via, as JSON. Earlier rows hold sentences instead.
ALTER TABLE ticket_event ADD data TEXT NULL;
ALTER TABLE ticket_event ADD via_data TEXT NULL;

-- Time spent; and the person, list item or ticket that a change is about. The last two may be deleted.
ALTER TABLE ticket_event ADD minutes INTEGER NULL;
ALTER TABLE ticket_event ADD about_person_id INTEGER NULL REFERENCES person (id);
ALTER TABLE ticket_event ADD about_item_id INTEGER NULL;
ALTER TABLE ticket_event ADD about_ticket_id INTEGER NULL;

UPDATE ticket_event
SET minutes = iif(kind = 'time', amount, NULL),
  about_person_id = iif(kind IN ('follower', 'assignee'), amount, NULL),
  about_item_id = iif(kind IN ('category', 'priority', 'status'), amount, NULL),
  about_ticket_id = iif(kind = 'remark', amount, NULL)
WHERE amount IS NOT NULL;

DROP INDEX ticket_event_person;
ALTER TABLE ticket_event DROP COLUMN amount;
CREATE INDEX ticket_event_person ON ticket_event (about_person_id) WHERE about_person_id IS NOT NULL;

-- Likewise. An entry without a kind has its words in summary and detail.
ALTER TABLE audit_entry ADD kind TEXT NULL;
ALTER TABLE audit_entry ADD data TEXT NULL;
