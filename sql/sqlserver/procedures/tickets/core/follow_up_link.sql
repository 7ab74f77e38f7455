-- Ties a ticket that is being filed to the closed one that it follows up.
CREATE PROCEDURE dbo.follow_up_link
  @actorId int, @ticketId int, @closedId int, @version int, @submission nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (
    SELECT COUNT(*) FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id IN (@ticketId, @closedId)
  ) <> 2 THROW 50001, 'not-found', 1;

  -- Of two answers that arrive together, only one may make a ticket.
  UPDATE dbo.ticket SET version = version + 1 WHERE id = @closedId AND version = @version;
  IF @@ROWCOUNT = 0 THROW 50001, 'stale', 1;

  UPDATE dbo.ticket SET follow_up_of = @closedId WHERE id = @ticketId;
  UPDATE dbo.ticket_event SET submission = @submission
  WHERE ticket_id = @ticketId AND kind = N'filed' AND @submission IS NOT NULL;

  INSERT dbo.ticket_link (ticket_id, other_id)
  VALUES (@ticketId, @closedId), (@closedId, @ticketId);

  COMMIT;
END
