SELECT id, login, name, role, time_zone, active, password_hash FROM person WHERE login = @login;
