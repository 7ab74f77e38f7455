-- Without @secret, turns the second step off. @codeHashes is a JSON array of hexadecimal digests.
UPDATE person SET totp_secret = @secret, totp_step = @step WHERE id = @id;
DELETE FROM recovery_code WHERE person_id = @id;
INSERT INTO recovery_code (person_id, code_hash) SELECT @id, value FROM json_each(@codeHashes);
