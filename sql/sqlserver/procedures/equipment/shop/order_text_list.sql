CREATE PROCEDURE dbo.order_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT * FROM dbo.shop_order WHERE ticket_id = @ticketId
    UNION ALL SELECT * FROM dbo.shop_order WHERE id BETWEEN @first AND @last
  )
  SELECT N'delivery' AS place, id, ticket_id, N'' AS item, delivery AS content FROM chosen;

  SELECT MIN(id) AS id FROM dbo.shop_order WHERE id > @last;
END
