-- Ties a ticket that is being filed to the closed one that it follows up.
SELECT refuse('not-found')
WHERE (
  SELECT COUNT(*) FROM ticket_access
  WHERE person_id = @actorId AND ticket_id IN (@ticketId, @closedId)
) <> 2;

-- Of two answers that arrive together, only one may make a ticket.
UPDATE ticket SET version = version + 1 WHERE id = @closedId AND version = @version;
SELECT refuse('stale') WHERE changes() = 0;

UPDATE ticket SET follow_up_of = @closedId WHERE id = @ticketId;
UPDATE ticket_event SET submission = @submission
WHERE ticket_id = @ticketId AND kind = 'filed' AND @submission IS NOT NULL;

INSERT INTO ticket_link (ticket_id, other_id) VALUES (@ticketId, @closedId), (@closedId, @ticketId);
