-- Everyone, or those that one entry can concern. Call it in a transaction: it takes the lock.
SELECT p.id, p.directory_guid AS guid, p.login, p.role, p.active, p.directory_enabled AS enabled,
  p.first_name, p.last_name, p.email, p.phone, p.location_id, p.department, p.title,
  m.directory_guid AS manager_guid, p.source, p.oidc_subject
FROM person AS p
LEFT JOIN person AS m ON m.id = p.line_manager_id
WHERE p.id IN (
  SELECT id FROM person WHERE @guid IS NULL
  UNION ALL SELECT id FROM person WHERE directory_guid = @guid
  UNION ALL SELECT id FROM person WHERE directory_guid = @managerGuid
  UNION ALL SELECT id FROM person WHERE login = @login
  UNION ALL SELECT id FROM person WHERE email_key = @emailKey
  UNION ALL SELECT id FROM person WHERE role = 'manager' AND active = 1
);
