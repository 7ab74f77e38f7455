CREATE PROCEDURE dbo.session_extend
  @idHash nvarchar(64), @expiresAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.session SET expires_at = @expiresAt WHERE id_hash = @idHash;
END
