-- Mail that was set aside: that of one kind, or with @id that one.
SELECT m.id, m.queue_id, m.sender, m.subject, m.reason, m.created_at, f.id AS file_id,
  f.stored_as, COUNT(*) OVER () AS total
FROM inbound_mail AS m
LEFT JOIN stored_file AS f ON f.holder = 'mail' AND f.holder_id = m.id
WHERE m.outcome IN ('held', 'auto-reply', 'bounce', 'blocked') AND m.reason <> ''
  AND (m.id = @id OR iif(m.outcome IN ('held', 'blocked'), m.outcome, 'automatic') = @kind)
ORDER BY m.id DESC
LIMIT @take OFFSET @skip;
