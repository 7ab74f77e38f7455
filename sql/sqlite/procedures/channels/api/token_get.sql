SELECT p.id, p.login, p.name, p.role, p.time_zone, t.read_only, setup.stamp
FROM api_token AS t
JOIN person AS p ON p.id = t.person_id
CROSS JOIN setup
WHERE t.token_hash = @tokenHash AND p.active = 1;
