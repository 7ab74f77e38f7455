-- Mail that is held may be a request, so it stays until a manager has decided.
CREATE PROCEDURE dbo.inbound_purge
  @ticketIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  INSERT dbo.erased_file (stored_as)
  SELECT stored_as FROM dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail
    WHERE outcome <> N'held' AND ticket_id IN (SELECT id FROM @ids)
  );
  DELETE dbo.stored_file
  WHERE holder = N'mail' AND holder_id IN (
    SELECT id FROM dbo.inbound_mail
    WHERE outcome <> N'held' AND ticket_id IN (SELECT id FROM @ids)
  );
  UPDATE dbo.inbound_mail SET sender_id = NULL, sender = N'', subject = N'', reason = N''
  WHERE outcome <> N'held' AND ticket_id IN (SELECT id FROM @ids);
  UPDATE dbo.inbound_mail SET ticket_id = NULL WHERE ticket_id IN (SELECT id FROM @ids);

  COMMIT;
END
