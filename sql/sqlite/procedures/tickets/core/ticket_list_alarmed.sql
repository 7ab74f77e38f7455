SELECT id FROM ticket WHERE alarm_at <= @now ORDER BY alarm_at LIMIT 500;
