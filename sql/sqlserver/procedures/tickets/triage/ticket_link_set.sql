CREATE PROCEDURE dbo.ticket_link_set
  @actorId int, @ticketId int, @otherId int, @linked bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (
    SELECT COUNT(*) FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id IN (@ticketId, @otherId) AND can_work = 1
  ) <> 2 THROW 50001, 'not-found', 1;

  DELETE dbo.ticket_link
  WHERE ticket_id IN (@ticketId, @otherId) AND other_id IN (@ticketId, @otherId);

  INSERT dbo.ticket_link (ticket_id, other_id)
  SELECT @ticketId, @otherId WHERE @linked = 1
  UNION ALL SELECT @otherId, @ticketId WHERE @linked = 1;

  COMMIT;
END
