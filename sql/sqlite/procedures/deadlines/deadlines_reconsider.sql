-- After a policy has changed: the alarm job works out each running ticket's deadlines again.
UPDATE ticket SET alarm_at = @now, version = version + 1
WHERE stage IN (1, 2) AND pauses IS NOT NULL;
