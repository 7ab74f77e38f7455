-- A message that is released replaces its held row, @heldId.
CREATE PROCEDURE dbo.inbound_add
  @heldId int, @fingerprint nvarchar(64), @outcome nvarchar(30), @ticketId int, @queueId int,
  @messageId nvarchar(400), @threadIndex nvarchar(40), @sender nvarchar(254),
  @subject nvarchar(255), @reason nvarchar(1000), @messageKey nvarchar(64), @senderId int,
  @automatic bit, @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.stored_file WHERE holder = N'mail' AND holder_id = @heldId;
  DELETE dbo.inbound_mail WHERE id = @heldId AND reason <> N'';
  IF EXISTS (SELECT 1 FROM dbo.inbound_mail WHERE fingerprint = @fingerprint)
    THROW 50001, 'duplicate-mail', 1;

  INSERT dbo.inbound_mail (
    fingerprint, outcome, ticket_id, queue_id, message_id, thread_index, sender, subject, reason,
    message_key, sender_id, automatic, created_at
  )
  VALUES (
    @fingerprint, @outcome, @ticketId, @queueId, @messageId, @threadIndex, @sender, @subject,
    @reason, @messageKey, @senderId, @automatic, @now
  );

  SELECT CAST(SCOPE_IDENTITY() AS int) AS id;

  COMMIT;
END
