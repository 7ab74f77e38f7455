-- What has become of this message before, and the tickets of those that it answers, newest first.
CREATE PROCEDURE dbo.inbound_find
  @messageKey nvarchar(64), @messageId nvarchar(400), @since datetime2(3),
  @references dbo.message_id_list READONLY
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @answered dbo.message_id_list;
  INSERT @answered SELECT * FROM @references;

  SELECT m.id, m.outcome, COALESCE(t.merged_into_id, t.id) AS ticket_id,
    COALESCE(m.queue_id, t.queue_id) AS queue_id
  FROM dbo.inbound_mail AS m
  LEFT JOIN dbo.ticket AS t ON t.id = m.ticket_id
  WHERE m.id IN (
    SELECT id FROM dbo.inbound_mail WHERE message_key = @messageKey
    UNION SELECT id FROM dbo.inbound_mail WHERE fingerprint = @messageKey
  );

  SELECT TOP (50) m.ticket_id, COALESCE(m.queue_id, t.queue_id) AS queue_id, m.message_id
  FROM dbo.inbound_mail AS m
  JOIN dbo.ticket AS t ON t.id = m.ticket_id
  WHERE m.message_id IN (SELECT a.message_id FROM @answered AS a)
    AND m.outcome IN (N'created', N'appended')
  ORDER BY m.id DESC;

  -- Whether the first release may have taken it in. Anonymising removes a Message-ID.
  SELECT TOP (1) id FROM (
    SELECT id FROM dbo.inbound_mail WHERE message_key IS NULL AND message_id = @messageId
    UNION ALL SELECT id FROM dbo.inbound_mail
    WHERE message_key IS NULL AND message_id = N'' AND (@since IS NULL OR created_at >= @since)
  ) AS former;
END
