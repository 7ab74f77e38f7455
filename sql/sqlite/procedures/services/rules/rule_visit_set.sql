DELETE FROM rule_visit WHERE ticket_id = @ticketId AND rule_id = @ruleId;
INSERT INTO rule_visit (ticket_id, rule_id, active_at, unmet_version)
VALUES (@ticketId, @ruleId, @activeAt, @unmetVersion);
