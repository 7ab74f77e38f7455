WITH chosen AS (
  SELECT * FROM post WHERE ticket_id = @ticketId
  UNION ALL SELECT * FROM post WHERE id BETWEEN @first AND @last
),
chosen_revision AS (
  SELECT r.id, p.ticket_id, r.title, r.body,
    iif(p.published_at IS NULL OR r.version < p.version, '', 'published') AS item
  FROM post AS p
  CROSS JOIN post_revision AS r ON r.post_id = p.id
  WHERE p.ticket_id = @ticketId
  UNION ALL SELECT r.id, p.ticket_id, r.title, r.body,
    iif(p.published_at IS NULL OR r.version < p.version, '', 'published')
  FROM post_revision AS r
  CROSS JOIN post AS p ON p.id = r.post_id
  WHERE r.id BETWEEN @first AND @last
)
SELECT 'post-title' AS place, id, ticket_id,
  iif(published_at IS NULL, '', 'published') AS item, title AS content
FROM chosen
UNION ALL SELECT 'post-body', id, ticket_id, iif(published_at IS NULL, '', 'published'), body
FROM chosen
UNION ALL SELECT 'post-plain', id, ticket_id, iif(published_at IS NULL, '', 'published'), plain
FROM chosen
UNION ALL SELECT 'post-category', id, ticket_id, '', category
FROM chosen
UNION ALL SELECT 'revision-title', id, ticket_id, item, title FROM chosen_revision
UNION ALL SELECT 'revision-body', id, ticket_id, item, body FROM chosen_revision
UNION ALL SELECT 'post-comment', id, NULL, '', body
FROM post_comment WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'blog-name', id, NULL, '', name FROM blog WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'blog-description', id, NULL, '', description
FROM blog WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM (
  SELECT MIN(id) AS id FROM post WHERE id > @last
  UNION ALL SELECT MIN(id) FROM post_revision WHERE id > @last
  UNION ALL SELECT MIN(id) FROM post_comment WHERE id > @last
  UNION ALL SELECT MIN(id) FROM blog WHERE id > @last
) AS later;
