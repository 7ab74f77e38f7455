SELECT id, name, login, email, phone FROM person WHERE id > @afterId ORDER BY id LIMIT 1000;
