-- Gives each of these pictures to another message that shows it, if there is one.
CREATE PROCEDURE dbo.event_pictures_hand_over
  @ticketId int, @eventId int, @fileIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.stored_file
  SET holder_id = COALESCE((
    SELECT TOP (1) e.id FROM dbo.ticket_event AS e
    WHERE e.ticket_id = @ticketId AND e.id <> @eventId AND COALESCE(e.parent_id, 0) <> @eventId
      AND CHARINDEX(CONCAT(N'<img src="/files/', stored_file.id, N'?'), e.html) > 0
    ORDER BY e.internal, e.id
  ), holder_id)
  WHERE holder = N'event' AND holder_id = @eventId AND mail_part = N'placed'
    AND id IN (SELECT CAST(value AS int) FROM OPENJSON(@fileIds));
END
