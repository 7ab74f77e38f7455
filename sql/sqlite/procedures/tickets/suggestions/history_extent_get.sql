-- The newest ticket, and where the @window newest start.
SELECT COALESCE((SELECT MAX(id) FROM ticket), 0) AS last_id,
  COALESCE(
    ( SELECT id FROM ticket ORDER BY id DESC LIMIT 1 OFFSET @window ), 0
  ) AS before_id;
