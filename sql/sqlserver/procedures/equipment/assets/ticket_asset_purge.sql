CREATE PROCEDURE dbo.ticket_asset_purge
  @ticketIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  DELETE dbo.ticket_asset WHERE ticket_id IN (SELECT id FROM @ids);

  COMMIT;
END
