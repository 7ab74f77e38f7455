CREATE PROCEDURE dbo.ticket_asset_set
  @ticketId int, @assetId int, @linked bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.ticket_asset WHERE ticket_id = @ticketId AND asset_id = @assetId;
  INSERT dbo.ticket_asset (ticket_id, asset_id) SELECT @ticketId, @assetId WHERE @linked = 1;

  COMMIT;
END
