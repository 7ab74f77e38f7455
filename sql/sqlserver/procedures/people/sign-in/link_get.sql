CREATE PROCEDURE dbo.link_get
  @tokenHash nvarchar(64), @purpose nvarchar(30), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT person_id, email FROM dbo.link
  WHERE token_hash = @tokenHash AND purpose = @purpose AND expires_at > @now;
END
