SELECT o.department, l.category, SUM(l.price * l.handed) AS spent,
  SUM(l.price * iif(o.state = 'open', l.quantity - l.handed, 0)) AS promised
FROM shop_order AS o
JOIN order_line AS l ON l.order_id = o.id
WHERE o.created_at >= @from AND o.created_at < @before AND (o.state = 'open' OR l.handed > 0)
GROUP BY o.department, l.category;
