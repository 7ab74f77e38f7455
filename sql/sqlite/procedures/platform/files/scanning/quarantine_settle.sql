-- Refuses if the bytes or their state are no longer those that were judged.
UPDATE stored_file SET scan = @scan, threat = @threat
WHERE id = @fileId AND stored_as = @storedAs AND scan = @was;
SELECT refuse('file-changed') WHERE changes() = 0;

-- The scanner may not see into the container that the virus was unpacked from.
UPDATE stored_file SET scan = 'infected'
WHERE @scan = 'infected' AND holder = 'event' AND mail_part = 'original'
  AND scan IN ('clean', 'waiting')
  AND holder_id = (
    SELECT f.holder_id FROM stored_file AS f
    WHERE f.id = @fileId AND f.holder = 'event' AND f.mail_digest IS NOT NULL
  );
