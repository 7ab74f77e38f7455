DELETE FROM rule_visit WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
