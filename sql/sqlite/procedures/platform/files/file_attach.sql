-- Hands all of a person's named drafts to their holder, or none.
SELECT (SELECT COUNT(*) FROM json_each(@fileIds)) AS "@wanted";

SELECT refuse('file-infected') WHERE @picturesOnly = 1 AND EXISTS (
  SELECT 1 FROM stored_file
  WHERE id IN (SELECT value FROM json_each(@fileIds))
    AND holder = 'draft' AND holder_id = @ownerId AND scan = 'infected'
);

UPDATE stored_file SET holder = @holder, holder_id = @holderId
WHERE id IN (SELECT value FROM json_each(@fileIds))
  AND holder = 'draft' AND holder_id = @ownerId AND (@picturesOnly = 0 OR format IS NOT NULL);
SELECT refuse('file-gone') WHERE changes() <> @wanted;
