CREATE PROCEDURE dbo.mailbox_text_list
  @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'mailbox-problem' AS place, id, CAST(NULL AS int) AS ticket_id, N'' AS item,
    problem AS content
  FROM dbo.mailbox WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM dbo.mailbox WHERE id > @last;
END
