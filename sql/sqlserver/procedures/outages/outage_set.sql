CREATE PROCEDURE dbo.outage_set
  @ticketId int, @title nvarchar(200), @ended bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.outage SET title = @title, ended = @ended WHERE ticket_id = @ticketId;

  INSERT dbo.outage (ticket_id, title, ended)
  SELECT @ticketId, @title, @ended
  WHERE NOT EXISTS (SELECT 1 FROM dbo.outage WHERE ticket_id = @ticketId);

  COMMIT;
END
