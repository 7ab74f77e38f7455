CREATE PROCEDURE dbo.outage_set
  @ticketId int, @title nvarchar(200), @ended bit, @withdrawn bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  -- Announcing it again does not bring back what was withdrawn.
  DELETE dbo.outage_update
  WHERE ticket_id IN (SELECT ticket_id FROM dbo.outage WHERE ticket_id = @ticketId AND withdrawn = 1);

  DELETE dbo.outbox
  WHERE @withdrawn = 1 AND template IN (N'outage-update', N'outage-fixed') AND state <> N'sent'
    AND data = CAST(@ticketId AS nvarchar(20));

  UPDATE dbo.outage SET title = @title, ended = @ended, withdrawn = @withdrawn
  WHERE ticket_id = @ticketId;

  INSERT dbo.outage (ticket_id, title, ended, withdrawn)
  SELECT @ticketId, @title, @ended, @withdrawn
  WHERE NOT EXISTS (SELECT 1 FROM dbo.outage WHERE ticket_id = @ticketId);

  COMMIT;
END
