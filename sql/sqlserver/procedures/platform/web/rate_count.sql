CREATE PROCEDURE dbo.rate_count
  @keyHash nvarchar(64), @now datetime2(3), @endsAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.rate (key_hash, hits, ends_at)
  SELECT @keyHash, 0, @endsAt WHERE NOT EXISTS (SELECT 1 FROM dbo.rate WHERE key_hash = @keyHash);

  UPDATE dbo.rate
  SET hits = IIF(ends_at > @now, hits + 1, 1), ends_at = IIF(ends_at > @now, ends_at, @endsAt)
  WHERE key_hash = @keyHash;

  -- The row is gone if another request was forgiven just now.
  SELECT COALESCE(MAX(hits), 1) AS hits, COALESCE(MAX(ends_at), @endsAt) AS ends_at
  FROM dbo.rate WHERE key_hash = @keyHash;

  COMMIT;
END
