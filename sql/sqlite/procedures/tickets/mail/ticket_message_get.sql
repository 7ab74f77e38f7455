-- What a mail to @actorId may say about a ticket and one of its messages.
SELECT (
  SELECT id FROM visible_event
  WHERE person_id = @actorId AND id = @eventId AND ticket_id = @ticketId AND kind <> 'withdrawn'
) AS "@visibleId";

SELECT t.id, a.can_work, t.subject, t.requester_id, t.contact_name, s.name AS assignee_name,
  t.mail_key, t.created_at, e.kind, e.internal, e.body, e.html, m.message_id, m.thread_index,
  (SELECT COUNT(*) FROM ticket_event WHERE id = @eventId AND kind = 'withdrawn') AS withdrawn,
  (SELECT MIN(address) FROM mailbox WHERE queue_id = t.queue_id AND active = 1) AS reply_to
FROM ticket_access AS a
JOIN ticket AS t ON t.id = a.ticket_id
LEFT JOIN person AS s ON s.id = t.assignee_id
LEFT JOIN ticket_event AS e ON e.id = @visibleId
LEFT JOIN inbound_mail AS m ON m.ticket_id = t.id AND m.outcome = 'created'
WHERE a.person_id = @actorId AND a.ticket_id = @ticketId;

SELECT id, name, size, format, width, height, pages, original_width, scan, stored_as
FROM stored_file
WHERE id IN (
  SELECT id FROM stored_file WHERE holder = 'event' AND holder_id = @visibleId AND mail_part IS NULL
  -- A mail's picture may be held by its sender's earlier message.
  UNION ALL SELECT f.id
  FROM ticket_event AS m
  CROSS JOIN ticket_event AS e ON e.ticket_id = m.ticket_id AND e.internal <= m.internal
  CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id AND f.mail_part = 'placed'
  WHERE m.id = @visibleId AND m.html IS NOT NULL
    AND instr(m.html, '<img src="/files/' || f.id || '?') > 0
)
ORDER BY id;
