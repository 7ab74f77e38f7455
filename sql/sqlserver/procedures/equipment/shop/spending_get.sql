CREATE PROCEDURE dbo.spending_get
  @from datetime2(3), @before datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.department, l.category, SUM(CAST(l.price AS bigint) * l.handed) AS spent,
    SUM(CAST(l.price AS bigint) * IIF(o.state = N'open', l.quantity - l.handed, 0)) AS promised
  FROM dbo.shop_order AS o
  JOIN dbo.order_line AS l ON l.order_id = o.id
  WHERE o.created_at >= @from AND o.created_at < @before AND (o.state = N'open' OR l.handed > 0)
  GROUP BY o.department, l.category;
END
