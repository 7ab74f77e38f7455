-- Forgets drafts that were never sent, and files whose holder has gone.
CREATE PROCEDURE dbo.file_sweep
  @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file WHERE holder = N'draft' AND created_at < @before;

  DELETE dbo.stored_file
  WHERE holder = N'event'
    AND NOT EXISTS (SELECT 1 FROM dbo.ticket_event WHERE id = stored_file.holder_id);

  DELETE dbo.stored_file
  WHERE holder = N'album'
    AND NOT EXISTS (SELECT 1 FROM dbo.album WHERE id = stored_file.holder_id);

  DELETE dbo.stored_file
  WHERE holder = N'post'
    AND NOT EXISTS (SELECT 1 FROM dbo.post WHERE id = stored_file.holder_id);

  DELETE dbo.stored_file
  WHERE holder = N'product'
    AND NOT EXISTS (SELECT 1 FROM dbo.product WHERE id = stored_file.holder_id);

  DELETE dbo.stored_file
  WHERE holder = N'signature'
    AND NOT EXISTS (SELECT 1 FROM dbo.signature WHERE id = stored_file.holder_id);

  DELETE dbo.stored_file
  WHERE holder = N'mail'
    AND NOT EXISTS (SELECT 1 FROM dbo.inbound_mail WHERE id = stored_file.holder_id AND reason <> N'');

  COMMIT;
END
