-- The bindings that open one person's account, or anyone's.
SELECT p.id, 'openid' AS kind, p.login, p.oidc_name, p.directory_guid AS guid, s.id AS person_id,
  s.name AS person_name, s.email
FROM person AS p
JOIN person AS s ON s.id = COALESCE(p.merged_into_id, p.id)
WHERE p.oidc_subject IS NOT NULL
  AND (@personId IS NULL OR p.id = @personId OR p.merged_into_id = @personId)
UNION ALL
SELECT p.id, 'windows', p.login, NULL, p.directory_guid, s.id, s.name, s.email
FROM person AS p
JOIN person AS s ON s.id = p.merged_into_id
WHERE (p.directory_guid IS NOT NULL OR p.windows_domain IS NOT NULL)
  AND (@personId IS NULL OR p.merged_into_id = @personId)
ORDER BY 1, 2
OPTION (RECOMPILE);
