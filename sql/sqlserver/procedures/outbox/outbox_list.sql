CREATE PROCEDURE dbo.outbox_list
  @state nvarchar(30), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.id, o.template, o.address, o.ticket_id, t.subject AS ticket_subject, o.state, o.problem,
    o.created_at
  FROM dbo.outbox AS o
  LEFT JOIN dbo.ticket AS t ON t.id = o.ticket_id
  WHERE @state IS NULL OR o.state = @state
  ORDER BY o.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY
  OPTION (RECOMPILE);

  SELECT state, COUNT(*) AS total FROM dbo.outbox GROUP BY state;
END
