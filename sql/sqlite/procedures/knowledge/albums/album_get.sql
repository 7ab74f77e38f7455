-- Without @albumId, the pictures of all albums.
SELECT id, title, description FROM album WHERE id = @albumId;

SELECT id, name, title FROM stored_file
WHERE holder = 'album'
  AND holder_id BETWEEN COALESCE(@albumId, 0) AND COALESCE(@albumId, 2147483647)
ORDER BY holder_id, id
LIMIT @take OFFSET @skip;

SELECT COUNT(*) AS total FROM stored_file
WHERE holder = 'album'
  AND holder_id BETWEEN COALESCE(@albumId, 0) AND COALESCE(@albumId, 2147483647);
