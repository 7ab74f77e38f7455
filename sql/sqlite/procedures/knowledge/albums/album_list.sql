SELECT a.id, a.title, a.description,
  (SELECT COUNT(*) FROM stored_file WHERE holder = 'album' AND holder_id = a.id) AS pictures,
  (SELECT MIN(id) FROM stored_file WHERE holder = 'album' AND holder_id = a.id) AS cover_id
FROM album AS a
ORDER BY a.title_key
LIMIT @take OFFSET @skip;

SELECT COUNT(*) AS total FROM album;
