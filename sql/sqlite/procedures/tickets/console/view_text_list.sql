SELECT 'view-name' AS place, id, NULL AS ticket_id, '' AS item, name AS content
FROM saved_view WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'view-query', id, NULL, '', query
FROM saved_view WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM saved_view WHERE id > @last;
