SELECT f.id, f.name, f.size, iif(f.format IS NULL, 0, 1) AS is_picture, f.scan, f.threat,
  f.stored_as, f.holder, f.holder_id, e.ticket_id, COALESCE(e.internal, 0) AS internal,
  p.name AS owner_name, f.created_at, COUNT(*) OVER () AS total
FROM stored_file AS f
JOIN person AS p ON p.id = f.owner_id
LEFT JOIN ticket_event AS e ON f.holder = 'event' AND e.id = f.holder_id
WHERE f.scan IN ('waiting', 'infected', 'unscannable')
  AND (@id IS NULL OR f.id = @id) AND (@scan IS NULL OR f.scan = @scan)
ORDER BY f.id DESC
LIMIT @take OFFSET @skip;
