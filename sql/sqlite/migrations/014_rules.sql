-- The closed ticket whose late answer this one began as. No foreign key: that one may be purged.
ALTER TABLE ticket ADD COLUMN follow_up_of INTEGER NULL;
CREATE INDEX ticket_by_follow_up ON ticket (follow_up_of) WHERE follow_up_of IS NOT NULL;

-- A desk that is in use keeps reopening closed tickets, until a manager says otherwise.
INSERT INTO setting (name, value)
SELECT 'follow-up-days', 'null' WHERE EXISTS (SELECT 1 FROM person WHERE role <> 'desk');

-- Whether the deadlines of a ticket in this status stand still.
ALTER TABLE list_item ADD COLUMN stops_clock INTEGER NOT NULL DEFAULT 0;
UPDATE list_item SET stops_clock = 1 WHERE state IN ('waiting', 'resolved', 'closed');

-- The ticket's version, if the rule's conditions did not hold. It looks again at another version.
ALTER TABLE rule_visit ADD COLUMN unmet_version INTEGER NULL;

-- A ticket that was reported may have a later deadline by now, so the alarm job looks at it again.
UPDATE ticket SET alarm_at = updated_at
WHERE stage IN (1, 2) AND alarms <> 0 AND EXISTS (
  SELECT 1 FROM ticket_event AS e
  WHERE e.ticket_id = ticket.id AND e.kind = 'remark'
    AND (e.new_value LIKE 'found the % overdue' OR e.new_value LIKE 'warned that the %')
);
