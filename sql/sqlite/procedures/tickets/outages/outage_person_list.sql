-- Who has said "me too" to a problem that has not ended.
SELECT p.ticket_id, p.person_id
FROM outage_person AS p
JOIN outage AS o ON o.ticket_id = p.ticket_id
WHERE o.ended = 0;
