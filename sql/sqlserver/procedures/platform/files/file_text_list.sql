CREATE PROCEDURE dbo.file_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT f.*, e.ticket_id
    FROM dbo.ticket_event AS e
    JOIN dbo.stored_file AS f ON f.holder = N'event' AND f.holder_id = e.id
    WHERE e.ticket_id = @ticketId
    UNION ALL SELECT f.*, e.ticket_id
    FROM dbo.stored_file AS f
    LEFT JOIN dbo.ticket_event AS e ON f.holder = N'event' AND e.id = f.holder_id
    WHERE f.id BETWEEN @first AND @last
  )
  SELECT N'file-name' AS place, id, ticket_id, N'' AS item, name AS content FROM chosen
  WHERE COALESCE(mail_part, N'') <> N'original'
  UNION ALL SELECT N'file-title', id, ticket_id, N'', title FROM chosen
  UNION ALL SELECT N'file-description', id, ticket_id, N'', description FROM chosen
  UNION ALL SELECT N'attached-mail', id, ticket_id, COALESCE(mail_part, N'attached'),
    stored_as COLLATE Latin1_General_BIN2
  FROM chosen
  WHERE holder = N'event' AND (
    mail_part = N'original' OR name = N'whole message.txt'
    OR LOWER(name) LIKE N'%.eml' OR LOWER(name) LIKE N'%.msg' OR LOWER(name) LIKE N'%.ics'
  );

  SELECT MIN(id) AS id FROM dbo.stored_file WHERE id > @last;
END
