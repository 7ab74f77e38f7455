CREATE PROCEDURE dbo.link_add
  @tokenHash nvarchar(64), @purpose nvarchar(30), @personId int, @expiresAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.link (token_hash, purpose, person_id, expires_at)
  VALUES (@tokenHash, @purpose, @personId, @expiresAt);
END
