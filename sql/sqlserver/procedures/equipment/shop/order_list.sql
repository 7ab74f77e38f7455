-- Newest first, each with its lines. @toHandOut keeps the open ones that the actor works.
CREATE PROCEDURE dbo.order_list
  @actorId int, @id int, @submission nvarchar(64), @requesterId int, @toHandOut bit,
  @beforeId int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT o.id, o.requester_id, r.name AS requester_name, o.ticket_id, o.state, o.delivery,
    o.created_at, o.can_work, COALESCE(t.holds, 0) AS approvals_pending,
    l.product_id, l.quantity, l.price, l.name, l.kind, l.category, l.handed
  FROM (
    SELECT s.id, s.requester_id, s.ticket_id, s.state, s.delivery, s.created_at, a.can_work
    FROM dbo.shop_order AS s
    JOIN dbo.order_access AS a ON a.order_id = s.id AND a.person_id = @actorId
    WHERE (@id IS NULL OR s.id = @id) AND (@submission IS NULL OR s.submission = @submission)
      AND (@requesterId IS NULL OR s.requester_id = @requesterId)
      AND (@beforeId IS NULL OR s.id < @beforeId)
      AND (@toHandOut = 0 OR (s.state = N'open' AND a.can_work = 1))
    ORDER BY s.id DESC
    OFFSET 0 ROWS FETCH NEXT @take ROWS ONLY
  ) AS o
  JOIN dbo.order_line AS l ON l.order_id = o.id
  JOIN dbo.person AS r ON r.id = o.requester_id
  LEFT JOIN dbo.ticket AS t ON t.id = o.ticket_id
  ORDER BY o.id DESC, l.product_id
  OPTION (RECOMPILE);
END
