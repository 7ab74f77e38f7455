-- Which parts of the site have anything in them.
SELECT iif(EXISTS (SELECT 1 FROM stored_file WHERE holder = 'album'), 1, 0) AS albums;
