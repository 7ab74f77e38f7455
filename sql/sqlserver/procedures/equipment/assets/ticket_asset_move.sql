CREATE PROCEDURE dbo.ticket_asset_move
  @ticketId int, @targetId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.ticket_asset SET ticket_id = @targetId
  WHERE ticket_id = @ticketId
    AND asset_id NOT IN (SELECT asset_id FROM dbo.ticket_asset WHERE ticket_id = @targetId);
  DELETE dbo.ticket_asset WHERE ticket_id = @ticketId;

  COMMIT;
END
