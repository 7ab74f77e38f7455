CREATE PROCEDURE dbo.outbox_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT * FROM dbo.outbox WHERE ticket_id = @ticketId
    UNION ALL SELECT * FROM dbo.outbox WHERE id BETWEEN @first AND @last
  )
  SELECT N'outbox-address' AS place, id, ticket_id, N'' AS item, address AS content FROM chosen
  WHERE channel = N'mail'
  UNION ALL SELECT N'outbox-data', id, ticket_id, N'', data FROM chosen WHERE channel = N'mail'
  UNION ALL SELECT N'outbox-problem', id, ticket_id, N'', problem FROM chosen;

  SELECT MIN(id) AS id FROM dbo.outbox WHERE id > @last;
END
