SELECT refuse('not-found')
WHERE (
  SELECT COUNT(*) FROM ticket_access
  WHERE person_id = @actorId AND ticket_id IN (@ticketId, @otherId) AND can_work = 1
) <> 2;

DELETE FROM ticket_link
WHERE ticket_id IN (@ticketId, @otherId) AND other_id IN (@ticketId, @otherId);

INSERT INTO ticket_link (ticket_id, other_id)
SELECT @ticketId, @otherId WHERE @linked = 1
UNION ALL SELECT @otherId, @ticketId WHERE @linked = 1;
