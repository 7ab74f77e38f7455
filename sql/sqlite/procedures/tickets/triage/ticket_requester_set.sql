UPDATE ticket
SET requester_id = p.id, contact_name = p.name, contact_phone = p.phone, contact_email = NULL,
  location_id = p.location_id
FROM person AS p
WHERE p.id = @requesterId AND ticket.id = @ticketId AND EXISTS (
  SELECT 1 FROM ticket_access WHERE person_id = @actorId AND ticket_id = @ticketId AND can_work = 1
);
DELETE FROM ticket_follower WHERE ticket_id = @ticketId AND person_id = @requesterId;
