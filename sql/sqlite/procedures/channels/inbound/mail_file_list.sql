-- All the files of a ticket, whoever may see them.
SELECT f.id, f.name, f.size, f.stored_as, f.owner_id, iif(f.format IS NULL, 0, 1) AS is_picture,
  e.id AS event_id, e.internal, f.mail_part, f.mail_digest AS digest, f.unedited_digest
FROM ticket_event AS e
CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id
WHERE e.ticket_id = @ticketId
ORDER BY f.id;
