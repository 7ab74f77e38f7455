WITH chosen AS (
  SELECT f.*, e.ticket_id
  FROM ticket_event AS e
  CROSS JOIN stored_file AS f ON f.holder = 'event' AND f.holder_id = e.id
  WHERE e.ticket_id = @ticketId
  UNION ALL SELECT f.*, e.ticket_id
  FROM stored_file AS f
  LEFT JOIN ticket_event AS e ON f.holder = 'event' AND e.id = f.holder_id
  WHERE f.id BETWEEN @first AND @last
)
SELECT 'file-name' AS place, id, ticket_id, '' AS item, name AS content FROM chosen
WHERE COALESCE(mail_part, '') <> 'original'
UNION ALL SELECT 'file-title', id, ticket_id, '', title FROM chosen
UNION ALL SELECT 'file-description', id, ticket_id, '', description FROM chosen
UNION ALL SELECT 'attached-mail', id, ticket_id, COALESCE(mail_part, 'attached'), stored_as
FROM chosen
WHERE holder = 'event' AND (
  mail_part = 'original' OR name = 'whole message.txt'
  OR LOWER(name) LIKE '%.eml' OR LOWER(name) LIKE '%.msg' OR LOWER(name) LIKE '%.ics'
);

SELECT MIN(id) AS id FROM stored_file WHERE id > @last;
