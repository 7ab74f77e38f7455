-- Forgets one message, or automatic mail from before a time. The fingerprint stays.
CREATE PROCEDURE dbo.inbound_discard
  @id int, @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.inbound_mail SET sender = N'', subject = N'', reason = N''
  WHERE outcome IN (N'held', N'auto-reply', N'bounce') AND reason <> N''
    AND (id = @id OR (outcome <> N'held' AND created_at < @before));
END
