SELECT o.title, o.ended,
  (SELECT COUNT(*) FROM outage_person WHERE ticket_id = o.ticket_id) AS affected,
  (
    SELECT COUNT(*) FROM outage_person WHERE ticket_id = o.ticket_id AND person_id = @personId
  ) AS joined
FROM outage AS o
WHERE o.ticket_id = @ticketId;

SELECT e.id, e.body, e.created_at
FROM outage_update AS u
JOIN ticket_event AS e ON e.id = u.event_id
WHERE u.ticket_id = @ticketId AND e.internal = 0
ORDER BY e.id DESC LIMIT 100;
