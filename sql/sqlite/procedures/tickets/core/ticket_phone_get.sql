-- The phone number on the latest ticket that @actorId asked for.
SELECT contact_phone AS phone FROM ticket WHERE requester_id = @actorId ORDER BY id DESC LIMIT 1;
