SELECT id, login, name, role, time_zone, active, source, password_hash, totp_secret
FROM person WHERE login = @login;
