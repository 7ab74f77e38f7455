CREATE PROCEDURE dbo.outbox_list
  @channel nvarchar(30), @state nvarchar(30), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.id, o.template, o.address, o.ticket_id, t.subject AS ticket_subject, o.state, o.attempts,
    o.problem, o.created_at
  FROM dbo.outbox AS o
  LEFT JOIN dbo.ticket AS t ON t.id = o.ticket_id
  WHERE o.channel = @channel AND (@state IS NULL OR o.state = @state)
  ORDER BY o.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY
  OPTION (RECOMPILE);

  SELECT state, COUNT(*) AS total FROM dbo.outbox WHERE channel = @channel GROUP BY state;
END
