SELECT t.id FROM ticket AS t
WHERE t.status_id IN (SELECT value FROM json_each(@statusIds))
  AND t.active_at <= @before AND t.stage < 2 AND NOT EXISTS (
    SELECT 1 FROM rule_visit AS v
    WHERE v.ticket_id = t.id AND v.rule_id = @ruleId AND v.active_at = t.active_at
  ) LIMIT 200;
