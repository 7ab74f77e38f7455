SELECT o.title, o.ended,
  (SELECT COUNT(*) FROM outage_person WHERE ticket_id = o.ticket_id) AS affected,
  (
    SELECT COUNT(*) FROM outage_person WHERE ticket_id = o.ticket_id AND person_id = @personId
  ) AS joined
FROM outage AS o
WHERE o.ticket_id = @ticketId AND o.withdrawn = 0;

SELECT e.id, e.body, e.created_at
FROM outage_update AS u
JOIN outage AS o ON o.ticket_id = u.ticket_id AND o.withdrawn = 0
JOIN ticket_event AS e ON e.id = u.event_id
WHERE u.ticket_id = @ticketId AND e.internal = 0
ORDER BY e.id DESC LIMIT 100;
