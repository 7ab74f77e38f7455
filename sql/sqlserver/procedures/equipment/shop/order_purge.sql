-- An order outlives its ticket, because it counts in what was spent.
CREATE PROCEDURE dbo.order_purge
  @ticketIds nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DECLARE @ids TABLE (id int PRIMARY KEY);
  INSERT @ids (id) SELECT CAST(value AS int) FROM OPENJSON(@ticketIds);

  UPDATE dbo.shop_order SET ticket_id = NULL, delivery = N'' WHERE ticket_id IN (SELECT id FROM @ids);

  COMMIT;
END
