-- The closed ticket whose late answer this one began as. No foreign key: that one may be purged.
ALTER TABLE dbo.ticket ADD follow_up_of int NULL;
EXEC('CREATE INDEX ticket_by_follow_up ON dbo.ticket (follow_up_of)
  WHERE follow_up_of IS NOT NULL');

-- A desk that is in use keeps reopening closed tickets, until a manager says otherwise.
INSERT dbo.setting (name, value)
SELECT N'follow-up-days', N'null' WHERE EXISTS (SELECT 1 FROM dbo.person WHERE role <> N'desk');

-- Whether the deadlines of a ticket in this status stand still.
ALTER TABLE dbo.list_item ADD stops_clock bit NOT NULL DEFAULT 0;
EXEC('UPDATE dbo.list_item SET stops_clock = 1
  WHERE state IN (N''waiting'', N''resolved'', N''closed'')');

-- The ticket's version, if the rule's conditions did not hold. It looks again at another version.
ALTER TABLE dbo.rule_visit ADD unmet_version int NULL;

-- A ticket that was reported may have a later deadline by now, so the alarm job looks at it again.
UPDATE dbo.ticket SET alarm_at = updated_at
WHERE stage IN (1, 2) AND alarms <> 0 AND EXISTS (
  SELECT 1 FROM dbo.ticket_event AS e
  WHERE e.ticket_id = ticket.id AND e.kind = N'remark'
    AND (e.new_value LIKE N'found the % overdue' OR e.new_value LIKE N'warned that the %')
);
