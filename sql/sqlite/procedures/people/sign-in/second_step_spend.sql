-- Uses up an authenticator's code, by its time step, or else a recovery code.
UPDATE person SET totp_step = @step WHERE id = @id AND totp_step < @step;
SELECT changes() AS "@stepped";

DELETE FROM recovery_code WHERE person_id = @id AND code_hash = @codeHash;
SELECT changes() + @stepped AS spent;
