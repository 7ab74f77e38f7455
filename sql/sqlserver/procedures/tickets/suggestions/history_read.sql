-- What requesters wrote, to learn from. Nothing of it is shown without suggestion_get.
CREATE PROCEDURE dbo.history_read
  @afterId int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (@take) t.id, t.category_id, t.subject,
    COALESCE(
      (
        SELECT TOP (1) LEFT(e.body, 4000) FROM dbo.ticket_event AS e
        WHERE e.ticket_id = t.id AND e.kind = N'filed'
      ), N''
    ) AS description
  FROM dbo.ticket AS t
  WHERE t.id > @afterId AND t.stage < 3
  ORDER BY t.id;
END
