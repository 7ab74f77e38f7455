-- What requesters wrote, to learn from. Nothing of it is shown without suggestion_get.
SELECT t.id, t.category_id, t.subject,
  COALESCE(
    (
      SELECT substr(e.body, 1, 4000) FROM ticket_event AS e
      WHERE e.ticket_id = t.id AND e.kind = 'filed' LIMIT 1
    ), ''
  ) AS description
FROM ticket AS t
WHERE t.id > @afterId AND +t.stage < 3
ORDER BY t.id LIMIT @take;
