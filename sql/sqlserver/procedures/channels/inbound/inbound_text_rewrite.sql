-- A mail that loses its sender or its original is discarded.
CREATE PROCEDURE dbo.inbound_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @place IN (N'mail-sender', N'mail-file')
  BEGIN
    INSERT dbo.erased_file (stored_as)
    SELECT stored_as FROM dbo.stored_file WHERE holder = N'mail' AND holder_id = @id;
    DELETE dbo.stored_file WHERE holder = N'mail' AND holder_id = @id;
    UPDATE dbo.inbound_mail SET sender = N'', subject = N'', reason = N'' WHERE id = @id;
  END
  IF @place IN (N'mail-sender', N'mail-id')
    UPDATE dbo.inbound_mail SET message_id = N'' WHERE id = @id;
  IF @place = N'mail-subject'
    UPDATE dbo.inbound_mail SET subject = @content WHERE id = @id AND reason <> N'';
  IF @place = N'mail-reason'
    UPDATE dbo.inbound_mail SET reason = @content WHERE id = @id AND reason <> N'';
  IF @place = N'sender-rule' DELETE dbo.sender_rule WHERE id = @id;

  COMMIT;
END
