-- The ticket that a row has become already: by its old number, by a digest of the row, or, for
-- the desk's own export, by its number and time.
CREATE PROCEDURE dbo.ticket_find
  @externalId nvarchar(100), @submission nvarchar(64), @ownId int, @createdAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, subject, created_at FROM dbo.ticket
  WHERE id = COALESCE(
    (SELECT id FROM dbo.ticket WHERE id = @ownId AND created_at = @createdAt),
    (SELECT id FROM dbo.ticket WHERE external_id = @externalId),
    (SELECT ticket_id FROM dbo.ticket_event WHERE submission = @submission)
  );
END
