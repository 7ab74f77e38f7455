WITH chosen AS (
  SELECT * FROM outbox WHERE ticket_id = @ticketId
  UNION ALL SELECT * FROM outbox WHERE id BETWEEN @first AND @last
)
SELECT 'outbox-address' AS place, id, ticket_id, '' AS item, address AS content FROM chosen
WHERE channel = 'mail'
UNION ALL SELECT 'outbox-data', id, ticket_id, '', data FROM chosen WHERE channel = 'mail'
UNION ALL SELECT 'outbox-problem', id, ticket_id, '', problem FROM chosen;

SELECT MIN(id) AS id FROM outbox WHERE id > @last;
