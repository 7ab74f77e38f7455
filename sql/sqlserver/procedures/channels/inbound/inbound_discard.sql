-- Forgets one message, or automatic and blocked mail from before a time. The fingerprint stays.
CREATE PROCEDURE dbo.inbound_discard
  @id int, @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file WHERE holder = N'mail' AND holder_id = @id;
  UPDATE dbo.inbound_mail SET sender = N'', subject = N'', reason = N'' WHERE id = @id;

  UPDATE dbo.inbound_mail SET sender = N'', subject = N'', reason = N''
  WHERE outcome IN (N'auto-reply', N'bounce', N'blocked')
    AND created_at < @before AND reason <> N'';

  COMMIT;
END
