CREATE PROCEDURE dbo.outage_purge
  @ticketIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  DELETE dbo.outage_update
  WHERE event_id IN (
    SELECT id FROM dbo.ticket_event WHERE ticket_id IN (SELECT id FROM @ids)
  );
  DELETE dbo.outage_update WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.outage_person WHERE ticket_id IN (SELECT id FROM @ids);
  DELETE dbo.outage WHERE ticket_id IN (SELECT id FROM @ids);

  COMMIT;
END
