-- Some tickets that were closed before @before, and those that were merged into them.
SELECT json_group_array(id) AS "@closed" FROM (
  SELECT t.id
  FROM ticket AS t
  JOIN list_item AS s ON s.id = t.status_id AND s.state = 'closed'
  WHERE t.stage = 0 AND t.updated_at < @before
    AND NOT EXISTS (SELECT 1 FROM shop_order WHERE ticket_id = t.id AND state = 'open')
  ORDER BY t.updated_at LIMIT 200
);

SELECT value AS id FROM json_each(@closed)
UNION SELECT id FROM ticket WHERE merged_into_id IN (SELECT value FROM json_each(@closed));
