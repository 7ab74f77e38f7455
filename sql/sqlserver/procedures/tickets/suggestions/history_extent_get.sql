-- The newest ticket, and where the @window newest start.
CREATE PROCEDURE dbo.history_extent_get
  @window int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT COALESCE((SELECT MAX(id) FROM dbo.ticket), 0) AS last_id,
    COALESCE(
      ( SELECT id FROM dbo.ticket ORDER BY id DESC OFFSET @window ROWS FETCH NEXT 1 ROWS ONLY ), 0
    ) AS before_id;
END
