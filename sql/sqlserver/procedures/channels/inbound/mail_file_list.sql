-- All the files of a ticket, whoever may see them.
CREATE PROCEDURE dbo.mail_file_list
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT f.id, f.name, f.size, f.stored_as, f.owner_id, IIF(f.format IS NULL, 0, 1) AS is_picture,
    e.id AS event_id, e.internal, f.mail_part, f.mail_digest AS digest, f.unedited_digest
  FROM dbo.ticket_event AS e
  JOIN dbo.stored_file AS f ON f.holder = N'event' AND f.holder_id = e.id
  WHERE e.ticket_id = @ticketId
  ORDER BY f.id;
END
