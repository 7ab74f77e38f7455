-- Mail that was set aside: that of one kind, or with @id that one.
CREATE PROCEDURE dbo.inbound_list
  @id int, @kind nvarchar(30), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT m.id, m.queue_id, m.sender, m.subject, m.reason, m.created_at, f.id AS file_id,
    f.stored_as, COUNT(*) OVER () AS total
  FROM dbo.inbound_mail AS m
  LEFT JOIN dbo.stored_file AS f ON f.holder = N'mail' AND f.holder_id = m.id
  WHERE m.outcome IN (N'held', N'auto-reply', N'bounce', N'blocked') AND m.reason <> N''
    AND (m.id = @id OR IIF(m.outcome IN (N'held', N'blocked'), m.outcome, N'automatic') = @kind)
  ORDER BY m.id DESC
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
