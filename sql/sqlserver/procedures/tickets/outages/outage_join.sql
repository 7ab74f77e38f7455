CREATE PROCEDURE dbo.outage_join
  @ticketId int, @personId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  INSERT dbo.outage_person (ticket_id, person_id)
  SELECT ticket_id, @personId FROM dbo.outage
  WHERE ticket_id = @ticketId AND ended = 0 AND NOT EXISTS (
    SELECT 1 FROM dbo.outage_person WHERE ticket_id = @ticketId AND person_id = @personId
  );

  COMMIT;
END
