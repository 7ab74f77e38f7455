-- A message's submission is a digest of its old words.
CREATE PROCEDURE dbo.ticket_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max),
  @ticketId int, @was nvarchar(254), @contentKey nvarchar(300)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @place = N'subject' UPDATE dbo.ticket SET subject = @content WHERE id = @id;
  IF @place = N'contact-name' UPDATE dbo.ticket SET contact_name = @content WHERE id = @id;
  IF @place = N'contact-phone' UPDATE dbo.ticket SET contact_phone = N'' WHERE id = @id;
  IF @place = N'contact-email'
  BEGIN
    DELETE dbo.outbox WHERE ticket_id = @id AND address = @was;
    UPDATE dbo.ticket SET contact_email = NULL WHERE id = @id;
  END
  IF @place = N'body' UPDATE dbo.ticket_event SET body = @content, submission = NULL WHERE id = @id;
  IF @place = N'html' UPDATE dbo.ticket_event SET html = @content WHERE id = @id;
  IF @place = N'quoted' UPDATE dbo.ticket_event SET quoted = @content WHERE id = @id;
  IF @place = N'quoted-answers'
    UPDATE dbo.ticket_event SET quoted_answers = @content WHERE id = @id;
  IF @place = N'via' UPDATE dbo.ticket_event SET via = @content WHERE id = @id;
  IF @place = N'via-data' UPDATE dbo.ticket_event SET via_data = @content WHERE id = @id;
  IF @place = N'event-data' UPDATE dbo.ticket_event SET data = @content WHERE id = @id;
  IF @place = N'old-value' UPDATE dbo.ticket_event SET old_value = @content WHERE id = @id;
  IF @place = N'new-value' UPDATE dbo.ticket_event SET new_value = @content WHERE id = @id;
  IF @place = N'field'
  BEGIN
    UPDATE dbo.ticket_value SET value = @content, value_key = @contentKey
    WHERE ticket_id = @ticketId AND field_id = @id;
    DELETE dbo.ticket_value
    WHERE ticket_id = @ticketId AND field_id = @id AND DATALENGTH(@content) = 0;
  END
  IF @place = N'tag' DELETE dbo.ticket_tag WHERE ticket_id = @ticketId AND tag = @was;

  COMMIT;
END
