-- Who may read a post, and from when. Those who edit it may read it at any time. But of an article
-- that was drafted from a ticket, only those who work that ticket read what is not published.
CREATE VIEW dbo.post_access
AS
SELECT person_id, post_id, edits, IIF(edits = 1 AND can_work = 1, 1, 0) AS reads_drafts,
  IIF(edits = 1 AND can_work = 1, CAST('19700101' AS datetime2(3)), published_at) AS visible_from
FROM (
  SELECT p.id AS person_id, p.role, s.id AS post_id, s.staff_only, s.published_at,
    IIF(
      p.role IN (N'manager', N'desk') OR b.owner_id = p.id
        OR (s.blog_id IS NULL AND p.role = N'technician'),
      1, 0
    ) AS edits,
    IIF(
      s.from_ticket = 0 OR p.role IN (N'manager', N'desk') OR EXISTS (
        SELECT 1 FROM dbo.worked_queue AS w
        WHERE w.person_id = p.id
          AND w.queue_id = COALESCE(m.queue_id, t.queue_id, s.source_queue_id)
      ), 1, 0
    ) AS can_work
  FROM dbo.person AS p
  CROSS JOIN dbo.post AS s
  LEFT JOIN dbo.blog AS b ON b.id = s.blog_id
  LEFT JOIN dbo.ticket AS t ON t.id = s.ticket_id
  LEFT JOIN dbo.ticket AS m ON m.id = t.merged_into_id
  WHERE p.active = 1
) AS pair
WHERE edits = 1 OR staff_only = 0 OR role <> N'employee';
