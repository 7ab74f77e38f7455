-- The problems that can be read, of a ticket and of those that were merged into it.
SELECT o.ticket_id, o.title, o.ended,
  (SELECT COUNT(*) FROM outage_person WHERE ticket_id = o.ticket_id) AS affected
FROM outage AS o
JOIN ticket AS t ON t.id = o.ticket_id
WHERE o.withdrawn = 0 AND (t.id = @ticketId OR t.merged_into_id = @ticketId)
ORDER BY o.ticket_id DESC;
