-- Who may read a post, and from when. Those who edit it may read it at any time.
CREATE VIEW dbo.post_access
AS
SELECT person_id, post_id, edits, IIF(edits = 1, CAST('19700101' AS datetime2(3)),
  published_at) AS visible_from
FROM (
  SELECT p.id AS person_id, p.role, s.id AS post_id, s.staff_only, s.published_at,
    IIF(p.role = N'manager' OR b.owner_id = p.id OR (s.blog_id IS NULL AND p.role = N'technician'),
      1, 0) AS edits
  FROM dbo.person AS p
  CROSS JOIN dbo.post AS s
  LEFT JOIN dbo.blog AS b ON b.id = s.blog_id
  WHERE p.active = 1
) AS pair
WHERE edits = 1 OR staff_only = 0 OR role <> N'employee';
