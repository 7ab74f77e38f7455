INSERT INTO outage_person (ticket_id, person_id)
SELECT ticket_id, @personId FROM outage
WHERE ticket_id = @ticketId AND ended = 0 AND NOT EXISTS (
  SELECT 1 FROM outage_person WHERE ticket_id = @ticketId AND person_id = @personId
);
