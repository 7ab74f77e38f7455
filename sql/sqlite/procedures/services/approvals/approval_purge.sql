DELETE FROM approval WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
