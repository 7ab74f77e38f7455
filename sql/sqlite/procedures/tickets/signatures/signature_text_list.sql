SELECT 'signature-body' AS place, id, NULL AS ticket_id, '' AS item, body AS content
FROM signature WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'signature-html', id, NULL, '', html
FROM signature WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM signature WHERE id > @last;
