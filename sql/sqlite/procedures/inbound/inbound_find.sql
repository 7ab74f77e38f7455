-- Whether this message is known, and the tickets of those that it answers, newest first.
SELECT id, ticket_id FROM inbound_mail WHERE fingerprint = @fingerprint;

SELECT ticket_id FROM inbound_mail
WHERE message_id IN (SELECT a.value ->> 'messageId' FROM json_each(@references) AS a)
  AND outcome IN ('created', 'appended') AND ticket_id IS NOT NULL
ORDER BY id DESC LIMIT 10;
