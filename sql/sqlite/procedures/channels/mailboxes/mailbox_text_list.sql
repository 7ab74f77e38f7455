SELECT 'mailbox-problem' AS place, id, NULL AS ticket_id, '' AS item, problem AS content
FROM mailbox WHERE id BETWEEN @first AND @last;

SELECT MIN(id) AS id FROM mailbox WHERE id > @last;
