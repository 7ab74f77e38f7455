-- Uses up an authenticator's code, by its time step, or else a recovery code.
CREATE PROCEDURE dbo.second_step_spend
  @id int, @step int, @codeHash nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.person SET totp_step = @step WHERE id = @id AND totp_step < @step;
  DECLARE @stepped int = @@ROWCOUNT;

  DELETE dbo.recovery_code WHERE person_id = @id AND code_hash = @codeHash;
  SELECT @@ROWCOUNT + @stepped AS spent;

  COMMIT;
END
