-- Which parts of the site have anything in them.
SELECT iif(EXISTS (SELECT 1 FROM stored_file WHERE holder = 'album'), 1, 0) AS albums,
  iif(
    EXISTS (
      SELECT 1 FROM post WHERE blog_id IS NULL AND staff_only = 0 AND published_at IS NOT NULL
    ), 1, 0
  ) AS articles,
  iif(EXISTS (SELECT 1 FROM blog), 1, 0) AS blogs,
  iif(EXISTS (SELECT 1 FROM product WHERE deleted = 0), 1, 0) AS shop,
  iif(EXISTS (SELECT 1 FROM asset), 1, 0) AS assets;
