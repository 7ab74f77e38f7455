-- Those that have not been announced as ended. A merged ticket is done when its successor is.
SELECT o.ticket_id, o.title, iif(COALESCE(m.stage, t.stage) = 0, 1, 0) AS fixed
FROM outage AS o
JOIN ticket AS t ON t.id = o.ticket_id
LEFT JOIN ticket AS m ON m.id = t.merged_into_id
WHERE o.ended = 0
ORDER BY o.ticket_id DESC;
