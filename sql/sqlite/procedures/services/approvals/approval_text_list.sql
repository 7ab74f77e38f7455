WITH chosen AS (
  SELECT * FROM approval WHERE ticket_id = @ticketId
  UNION ALL SELECT * FROM approval WHERE id BETWEEN @first AND @last
)
SELECT 'question' AS place, id, ticket_id, '' AS item, question AS content FROM chosen
UNION ALL SELECT 'comment', id, ticket_id, '', comment FROM chosen;

SELECT MIN(id) AS id FROM approval WHERE id > @last;
