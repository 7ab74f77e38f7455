-- Those that have not been announced as ended. A merged ticket is done when its successor is.
CREATE PROCEDURE dbo.outage_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.ticket_id, o.title, IIF(COALESCE(m.stage, t.stage) = 0, 1, 0) AS fixed
  FROM dbo.outage AS o
  JOIN dbo.ticket AS t ON t.id = o.ticket_id
  LEFT JOIN dbo.ticket AS m ON m.id = t.merged_into_id
  WHERE o.ended = 0
  ORDER BY o.ticket_id DESC;
END
