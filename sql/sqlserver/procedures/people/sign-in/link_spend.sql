-- Spends a link, and with it every other one that does the same.
CREATE PROCEDURE dbo.link_spend
  @tokenHash nvarchar(64), @purpose nvarchar(30), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @personId int, @email nvarchar(254);
  SELECT @personId = person_id, @email = email FROM dbo.link WHERE token_hash = @tokenHash;

  DELETE dbo.link WHERE token_hash = @tokenHash AND purpose = @purpose AND expires_at > @now;
  IF @@ROWCOUNT = 0 THROW 50001, 'link-spent', 1;

  DELETE dbo.link
  WHERE purpose = @purpose AND COALESCE(person_id, 0) = COALESCE(@personId, 0) AND email = @email;

  COMMIT;
END
