CREATE PROCEDURE dbo.ticket_order_get
  @ticketId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT TOP (1) id FROM dbo.shop_order WHERE ticket_id = @ticketId ORDER BY id DESC;
END
