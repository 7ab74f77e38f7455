CREATE PROCEDURE dbo.inbound_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT * FROM dbo.inbound_mail WHERE ticket_id = @ticketId
    UNION ALL SELECT * FROM dbo.inbound_mail WHERE id BETWEEN @first AND @last
  )
  SELECT N'mail-sender' AS place, id, ticket_id, N'' AS item, sender AS content FROM chosen
  UNION ALL SELECT N'mail-subject', id, ticket_id, N'', subject FROM chosen
  UNION ALL SELECT N'mail-reason', id, ticket_id, N'', reason FROM chosen
  UNION ALL SELECT N'mail-id', id, ticket_id, N'', message_id COLLATE Latin1_General_BIN2
  FROM chosen
  UNION ALL SELECT N'mail-file', m.id, m.ticket_id,
    IIF(m.outcome IN (N'auto-reply', N'bounce'), N'automatic', N''),
    f.stored_as COLLATE Latin1_General_BIN2
  FROM chosen AS m
  JOIN dbo.stored_file AS f ON f.holder = N'mail' AND f.holder_id = m.id
  UNION ALL SELECT N'sender-rule', id, NULL, N'', sender COLLATE Latin1_General_BIN2
  FROM dbo.sender_rule WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM (
    SELECT MIN(id) AS id FROM dbo.inbound_mail WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.sender_rule WHERE id > @last
  ) AS later;
END
