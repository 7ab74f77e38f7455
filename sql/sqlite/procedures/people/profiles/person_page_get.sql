SELECT p.id, p.login, p.name, p.role, p.active, p.first_name, p.last_name, p.email,
  p.phone, p.location_id, p.department, p.title, p.line_manager_id, m.login AS line_manager_login,
  p.outside
FROM person AS p
LEFT JOIN person AS m ON m.id = p.line_manager_id
WHERE p.id > @afterId AND p.role <> 'desk' AND p.merged_into_id IS NULL
  AND (@listedOnly = 0 OR (p.active = 1 AND p.outside = 0))
ORDER BY p.id LIMIT @take;
