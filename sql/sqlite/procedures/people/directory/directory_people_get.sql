-- Everyone, or those that one entry can concern. Call it in a transaction: it takes the lock.
SELECT json_group_array(id) AS "@ids" FROM (
  SELECT id FROM person WHERE @guid IS NULL
  UNION SELECT id FROM person WHERE directory_guid = @guid
  UNION SELECT id FROM person WHERE directory_guid = @managerGuid
  UNION SELECT id FROM person WHERE login = @login
  UNION SELECT id FROM person WHERE oidc_name = @upn
  UNION SELECT id FROM person WHERE role = 'manager' AND active = 1
  UNION SELECT id FROM person WHERE merged_into_id IS NOT NULL AND directory_guid IS NOT NULL
  UNION SELECT p.id FROM json_each(@addressKeys) AS r
  CROSS JOIN person AS p ON p.email_key BETWEEN r.value ->> 'low' AND r.value ->> 'high'
  UNION SELECT a.person_id FROM json_each(@addressKeys) AS r
  CROSS JOIN person_address AS a ON a.address_key = r.value ->> 'low'
) AS concerned;

SELECT p.id, p.directory_guid AS guid, p.login, p.upn, p.role, p.active,
  p.directory_enabled AS enabled, p.first_name, p.last_name, p.email, p.phone, p.location_id,
  p.department, p.title, m.directory_guid AS manager_guid, p.line_manager_id, p.source, p.outside,
  p.windows_domain, p.oidc_subject, p.oidc_name, p.merged_into_id
FROM person AS p
LEFT JOIN person AS m ON m.id = p.line_manager_id
WHERE p.id IN (SELECT value FROM json_each(@ids))
ORDER BY p.id;

SELECT person_id, address, origin FROM person_address
WHERE person_id IN (SELECT value FROM json_each(@ids))
ORDER BY address_key;
