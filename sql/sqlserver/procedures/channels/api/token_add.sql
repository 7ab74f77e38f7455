CREATE PROCEDURE dbo.token_add
  @personId int, @tokenHash nvarchar(64), @name nvarchar(100), @readOnly bit, @max int,
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (SELECT COUNT(*) FROM dbo.api_token WHERE person_id = @personId) >= @max
    THROW 50001, 'too-many', 1;

  INSERT dbo.api_token (person_id, token_hash, name, read_only, created_at)
  VALUES (@personId, @tokenHash, @name, @readOnly, @now);

  COMMIT;
END
