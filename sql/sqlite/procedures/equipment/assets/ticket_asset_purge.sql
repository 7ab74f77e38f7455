DELETE FROM ticket_asset WHERE ticket_id IN (SELECT value FROM json_each(@ticketIds));
