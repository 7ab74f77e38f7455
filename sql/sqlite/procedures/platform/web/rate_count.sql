INSERT INTO rate (key_hash, hits, ends_at)
SELECT @keyHash, 0, @endsAt WHERE NOT EXISTS (SELECT 1 FROM rate WHERE key_hash = @keyHash);

UPDATE rate
SET hits = iif(ends_at > @now, hits + 1, 1), ends_at = iif(ends_at > @now, ends_at, @endsAt)
WHERE key_hash = @keyHash;

-- The row is gone if another request was forgiven just now.
SELECT COALESCE(MAX(hits), 1) AS hits, COALESCE(MAX(ends_at), @endsAt) AS ends_at
FROM rate WHERE key_hash = @keyHash;
