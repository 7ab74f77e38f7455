SELECT id, list, queue_id, name, state, stops_clock, is_default, active FROM list_item
ORDER BY position, id;

SELECT id, name, description, active, is_application FROM queue ORDER BY name_key;

SELECT id, login, name, email, role, away_until
FROM person
WHERE role IN ('technician', 'manager') AND active = 1
ORDER BY search_key, id;

SELECT person_id, queue_id FROM queue_member;
