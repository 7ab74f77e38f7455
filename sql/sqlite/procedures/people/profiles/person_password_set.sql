-- Also ends the person's sessions and links, in case someone else held the old password.
UPDATE person SET password_hash = @passwordHash, source = 'local', outside = 0 WHERE id = @id;
DELETE FROM session WHERE person_id = @id;
DELETE FROM link WHERE person_id = @id;
