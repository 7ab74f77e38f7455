CREATE PROCEDURE dbo.link_add
  @tokenHash nvarchar(64), @purpose nvarchar(30), @personId int, @email nvarchar(254),
  @expiresAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.link (token_hash, purpose, person_id, email, expires_at)
  VALUES (@tokenHash, @purpose, @personId, @email, @expiresAt);
END
