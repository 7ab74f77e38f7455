SELECT id, login, name, role, time_zone, active, first_name, last_name, email, phone, location_id
FROM person
WHERE id = COALESCE(@id, (SELECT id FROM person WHERE login = @login));
