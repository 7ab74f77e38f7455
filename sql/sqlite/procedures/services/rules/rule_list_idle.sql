SELECT t.id, t.version
FROM ticket AS t
WHERE t.status_id IN (SELECT value FROM json_each(@statusIds))
  AND t.active_at <= @before AND t.stage < 2 AND t.id > @afterId
  AND NOT EXISTS (
    SELECT 1 FROM rule_visit AS v
    WHERE v.ticket_id = t.id AND v.rule_id = @ruleId AND v.active_at = t.active_at
      AND COALESCE(v.unmet_version, t.version) = t.version
  )
  AND NOT EXISTS (
    SELECT 1 FROM ticket_event AS e
    WHERE e.ticket_id = t.id AND e.created_at > @before
      AND instr(' ' || @restarts || ' ', ' ' || e.kind || ' ') > 0
  )
LIMIT 200;
