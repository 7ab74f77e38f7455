CREATE PROCEDURE dbo.signature_get
  @ownerId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT body, html FROM dbo.signature WHERE owner_id = @ownerId;

  SELECT f.id
  FROM dbo.signature AS s
  JOIN dbo.stored_file AS f ON f.holder = N'signature' AND f.holder_id = s.id
  WHERE s.owner_id = @ownerId;
END
