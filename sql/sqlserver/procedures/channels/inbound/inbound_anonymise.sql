CREATE PROCEDURE dbo.inbound_anonymise
  @personIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@personIds);

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail
    WHERE sender_id IN (SELECT id FROM @ids)
  );
  DELETE dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail
    WHERE sender_id IN (SELECT id FROM @ids)
  );
  UPDATE dbo.inbound_mail
  SET sender_id = NULL, sender = N'', subject = N'', reason = N'', message_id = N''
  WHERE sender_id IN (SELECT id FROM @ids);

  -- What they wrote on other people's tickets stays, but not the mail that it came in.
  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'event' AND mail_part = N'original' AND holder_id IN (
    SELECT id FROM dbo.ticket_event WHERE actor_id IN (SELECT id FROM @ids)
  );
  DELETE dbo.stored_file
  WHERE holder = N'event' AND mail_part = N'original' AND holder_id IN (
    SELECT id FROM dbo.ticket_event WHERE actor_id IN (SELECT id FROM @ids)
  );

  COMMIT;
END
