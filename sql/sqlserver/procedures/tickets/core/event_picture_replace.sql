-- Has a message and its earlier versions show a copy of a picture instead.
CREATE PROCEDURE dbo.event_picture_replace
  @ticketId int, @eventId int, @fileId int, @copyId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.stored_file
  SET holder = N'event', holder_id = @eventId, mail_part = N'placed',
    mail_digest = (SELECT s.mail_digest FROM dbo.stored_file AS s WHERE s.id = @fileId),
    unedited_digest = (SELECT s.unedited_digest FROM dbo.stored_file AS s WHERE s.id = @fileId)
  WHERE id = @copyId;

  UPDATE dbo.ticket_event
  SET html = REPLACE(
    html COLLATE Latin1_General_BIN2,
    CONCAT(N'<img src="/files/', @fileId, N'?'), CONCAT(N'<img src="/files/', @copyId, N'?')
  )
  WHERE ticket_id = @ticketId AND (id = @eventId OR parent_id = @eventId);

  COMMIT;
END
