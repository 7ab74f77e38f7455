SELECT data, expires_at FROM session WHERE id_hash = @idHash AND expires_at > @now;

SELECT p.id, p.login, p.name, p.role, p.time_zone, p.chosen_queue_id, setup.stamp
FROM session AS s
JOIN person AS p ON p.id = s.person_id
CROSS JOIN setup
WHERE s.id_hash = @idHash AND s.expires_at > @now AND p.active = 1;
