SELECT (SELECT COUNT(*) FROM person WHERE role <> 'desk') AS people,
  (SELECT COUNT(*) FROM ticket) AS tickets;
