CREATE PROCEDURE dbo.rate_forgive
  @keyHash nvarchar(64), @hits int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.rate SET hits = hits - COALESCE(@hits, hits) WHERE key_hash = @keyHash;
  DELETE dbo.rate WHERE key_hash = @keyHash AND hits <= 0;

  COMMIT;
END
