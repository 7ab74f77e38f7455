-- Makes a reply the description of a new ticket, in place of the copy that it was filed with.
CREATE PROCEDURE dbo.ticket_split
  @ticketId int, @eventId int, @newTicketId int, @copyId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket_event SET ticket_id = @newTicketId, kind = N'filed', origin_id = NULL
  WHERE id = @eventId AND ticket_id = @ticketId AND kind = N'reply';
  IF @@ROWCOUNT = 0 THROW 50001, 'not-found', 1;

  UPDATE dbo.ticket_event SET ticket_id = @newTicketId, origin_id = NULL
  WHERE ticket_id = @ticketId AND parent_id = @eventId;
  UPDATE dbo.ticket SET split_from_id = @ticketId WHERE id = @newTicketId;
  UPDATE dbo.outbox SET event_id = @eventId WHERE ticket_id = @newTicketId AND event_id = @copyId;
  DELETE dbo.ticket_event WHERE id = @copyId;

  COMMIT;
END
