SELECT 'canned-name' AS place, id, NULL AS ticket_id, '' AS item, name AS content
FROM canned_reply WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'canned-body', id, NULL, '', body
FROM canned_reply WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'canned-html', id, NULL, '', html
FROM canned_reply WHERE id BETWEEN @first AND @last AND html IS NOT NULL;

SELECT MIN(id) AS id FROM canned_reply WHERE id > @last;
