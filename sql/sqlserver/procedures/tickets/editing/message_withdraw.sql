CREATE PROCEDURE dbo.message_withdraw
  @actorId int, @ticketId int, @eventId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket_event SET kind = N'withdrawn', internal = 1
  WHERE id = @eventId AND ticket_id = @ticketId AND actor_id = @actorId
    AND kind IN (N'reply', N'note');
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;

  COMMIT;
END
