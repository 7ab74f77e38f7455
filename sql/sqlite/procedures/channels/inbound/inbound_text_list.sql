WITH chosen AS (
  SELECT * FROM inbound_mail WHERE ticket_id = @ticketId
  UNION ALL SELECT * FROM inbound_mail WHERE id BETWEEN @first AND @last
)
SELECT 'mail-sender' AS place, id, ticket_id, '' AS item, sender AS content FROM chosen
UNION ALL SELECT 'mail-subject', id, ticket_id, '', subject FROM chosen
UNION ALL SELECT 'mail-reason', id, ticket_id, '', reason FROM chosen
UNION ALL SELECT 'mail-id', id, ticket_id, '', message_id FROM chosen
UNION ALL SELECT 'mail-file', m.id, m.ticket_id,
  iif(m.outcome IN ('auto-reply', 'bounce'), 'automatic', ''),
  f.stored_as
FROM chosen AS m
CROSS JOIN stored_file AS f ON f.holder = 'mail' AND f.holder_id = m.id
UNION ALL SELECT 'sender-rule', id, NULL, '', sender
FROM sender_rule WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM (
  SELECT MIN(id) AS id FROM inbound_mail WHERE id > @last
  UNION ALL SELECT MIN(id) FROM sender_rule WHERE id > @last
) AS later;
