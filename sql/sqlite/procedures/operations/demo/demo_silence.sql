-- Deadlines stay, but every alarm counts as announced, no rule finds a ticket idle, and no
-- approver is due a reminder.
UPDATE ticket SET alarms = 15, alarm_at = NULL WHERE stage <> 0;
UPDATE ticket SET active_at = NULL;
UPDATE approval SET reminded_at = @never;
