CREATE PROCEDURE dbo.session_save
  @idHash nvarchar(64), @personId int, @data nvarchar(max), @expiresAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.session SET person_id = @personId, data = @data, expires_at = @expiresAt
  WHERE id_hash = @idHash;

  INSERT dbo.session (id_hash, person_id, data, expires_at)
  SELECT @idHash, @personId, @data, @expiresAt
  WHERE NOT EXISTS (SELECT 1 FROM dbo.session WHERE id_hash = @idHash);

  COMMIT;
END
