WITH chosen AS (
  SELECT * FROM shop_order WHERE ticket_id = @ticketId
  UNION ALL SELECT * FROM shop_order WHERE id BETWEEN @first AND @last
)
SELECT 'delivery' AS place, id, ticket_id, '' AS item, delivery AS content FROM chosen;

SELECT MIN(id) AS id FROM shop_order WHERE id > @last;
