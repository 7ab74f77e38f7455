-- Every word of a ticket, for someone who works it.
SELECT e.id, e.kind, e.actor_id, e.internal, e.body, e.html, e.quoted, e.quoted_answers,
  e.old_value, e.new_value,
  e.data, e.parent_id, e.edited_at, e.created_at
FROM ticket_event AS e
JOIN ticket_access AS a ON a.ticket_id = e.ticket_id AND a.person_id = @actorId AND a.can_work = 1
WHERE e.ticket_id = @ticketId
ORDER BY e.created_at, e.id;
