SELECT 'album-title' AS place, id, NULL AS ticket_id, '' AS item, title AS content
FROM album WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'album-description', id, NULL, '', description
FROM album WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM album WHERE id > @last;
