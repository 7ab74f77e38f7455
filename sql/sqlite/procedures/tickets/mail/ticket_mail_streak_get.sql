-- How many mails @personId has sent to a ticket: in all, and since anyone but the desk last did
-- anything else there.
SELECT COALESCE(MAX(created_at), 0) AS "@since" FROM ticket_event
WHERE ticket_id = @ticketId AND actor_id <> 1
  AND (actor_id <> @personId OR COALESCE(via, '') <> 'mail');

SELECT COUNT(*) AS mails,
  COALESCE(SUM(iif(created_at >= @since, 1, 0)), 0) AS streak,
  COALESCE(SUM(iif(created_at >= @since AND automatic = 1, 1, 0)), 0) AS automatic
FROM inbound_mail
WHERE ticket_id = @ticketId AND sender_id = @personId;
