-- The phone number on the latest ticket that @actorId asked for.
CREATE PROCEDURE dbo.ticket_phone_get
  @actorId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (1) contact_phone AS phone FROM dbo.ticket
  WHERE requester_id = @actorId
  ORDER BY id DESC;
END
