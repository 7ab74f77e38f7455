CREATE PROCEDURE dbo.ticket_requester_set
  @actorId int, @ticketId int, @requesterId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket
  SET requester_id = p.id, contact_name = p.name, contact_phone = p.phone, contact_email = NULL,
    location_id = p.location_id
  FROM dbo.person AS p
  WHERE p.id = @requesterId AND ticket.id = @ticketId AND EXISTS (
    SELECT 1 FROM dbo.ticket_access
    WHERE person_id = @actorId AND ticket_id = @ticketId AND can_work = 1
  );
  DELETE dbo.ticket_follower WHERE ticket_id = @ticketId AND person_id = @requesterId;

  COMMIT;
END
