CREATE PROCEDURE dbo.quarantine_list
  @id int, @scan nvarchar(30), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT f.id, f.name, f.size, IIF(f.format IS NULL, 0, 1) AS is_picture, f.scan, f.threat,
    f.stored_as, f.holder, f.holder_id, e.ticket_id, COALESCE(e.internal, 0) AS internal,
    p.name AS owner_name, f.created_at, COUNT(*) OVER () AS total
  FROM dbo.stored_file AS f
  JOIN dbo.person AS p ON p.id = f.owner_id
  LEFT JOIN dbo.ticket_event AS e ON f.holder = N'event' AND e.id = f.holder_id
  WHERE f.scan IN (N'waiting', N'infected', N'unscannable')
    AND (@id IS NULL OR f.id = @id) AND (@scan IS NULL OR f.scan = @scan)
  ORDER BY f.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
