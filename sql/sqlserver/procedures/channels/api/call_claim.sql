CREATE PROCEDURE dbo.call_claim
  @keyHash nvarchar(64), @requestHash nvarchar(64), @expiresAt datetime2(3), @personId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.api_call (key_hash, request_hash, answer, expires_at, person_id)
  SELECT @keyHash, @requestHash, N'', @expiresAt, @personId
  WHERE NOT EXISTS (SELECT 1 FROM dbo.api_call WHERE key_hash = @keyHash);

  SELECT request_hash, answer FROM dbo.api_call WHERE key_hash = @keyHash;

  COMMIT;
END
