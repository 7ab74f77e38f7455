SELECT 'audit-data' AS place, id, NULL AS ticket_id, '' AS item, data AS content
FROM audit_entry WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'audit-summary', id, NULL, '', summary
FROM audit_entry WHERE id BETWEEN @first AND @last
UNION ALL SELECT 'audit-detail', id, NULL, '', detail
FROM audit_entry WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM audit_entry WHERE id > @last;
