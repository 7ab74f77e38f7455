-- Says what a file was in its mail. An original is attached only here, as it is not the writer's draft.
CREATE PROCEDURE dbo.mail_file_attach
  @eventId int, @fileId int, @mailPart nvarchar(30), @digest nvarchar(64), @startsAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.stored_file
  SET holder = N'event', holder_id = @eventId, mail_part = @mailPart, mail_digest = @digest,
    starts_at = @startsAt
  WHERE id = @fileId;
END
