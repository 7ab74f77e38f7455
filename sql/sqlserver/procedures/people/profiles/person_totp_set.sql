-- Without @secret, turns the second step off. @codeHashes is a JSON array of hexadecimal digests.
CREATE PROCEDURE dbo.person_totp_set
  @id int, @secret nvarchar(64), @step int, @codeHashes nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person SET totp_secret = @secret, totp_step = @step WHERE id = @id;
  DELETE dbo.recovery_code WHERE person_id = @id;
  INSERT dbo.recovery_code (person_id, code_hash) SELECT @id, value FROM OPENJSON(@codeHashes);

  COMMIT;
END
