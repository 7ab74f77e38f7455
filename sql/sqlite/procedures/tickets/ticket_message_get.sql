-- What a mail to @actorId may say about a ticket and one of its messages.
SELECT t.id, a.works, t.subject, t.requester_id, t.contact_name, s.name AS assignee_name,
  e.kind, e.body
FROM ticket_access AS a
JOIN ticket AS t ON t.id = a.ticket_id
LEFT JOIN person AS s ON s.id = t.assignee_id
LEFT JOIN (
  SELECT ticket_id, kind, body FROM visible_event WHERE person_id = @actorId AND id = @eventId
) AS e ON e.ticket_id = t.id
WHERE a.person_id = @actorId AND a.ticket_id = @ticketId;
