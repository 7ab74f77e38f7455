-- What has become of this message before, and the tickets of those that it answers, newest first.
SELECT m.id, m.outcome, COALESCE(t.merged_into_id, t.id) AS ticket_id,
  COALESCE(m.queue_id, t.queue_id) AS queue_id
FROM inbound_mail AS m
LEFT JOIN ticket AS t ON t.id = m.ticket_id
WHERE m.id IN (
  SELECT id FROM inbound_mail WHERE message_key = @messageKey
  UNION SELECT id FROM inbound_mail WHERE fingerprint = @messageKey
);

SELECT m.ticket_id, COALESCE(m.queue_id, t.queue_id) AS queue_id, m.message_id
FROM inbound_mail AS m
JOIN ticket AS t ON t.id = m.ticket_id
WHERE m.message_id IN (SELECT a.value ->> 'messageId' FROM json_each(@references) AS a)
  AND m.outcome IN ('created', 'appended')
ORDER BY m.id DESC LIMIT 50;

-- Whether the first release may have taken it in. Anonymising removes a Message-ID.
SELECT id FROM inbound_mail WHERE message_key IS NULL AND message_id = @messageId
UNION ALL SELECT id FROM inbound_mail
WHERE message_key IS NULL AND message_id = '' AND created_at >= COALESCE(@since, 0)
LIMIT 1;
