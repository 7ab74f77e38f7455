-- Who may see a file, and who may change it: it goes by what holds the file.
CREATE VIEW dbo.file_access
AS
SELECT owner_id AS person_id, id AS file_id, 1 AS edits, 1 AS deletes, created_at AS visible_from
FROM dbo.stored_file WHERE holder = N'draft'
UNION ALL
SELECT a.person_id, f.id, IIF(a.can_work = 1 OR f.owner_id = a.person_id, 1, 0), a.can_work, f.created_at
FROM dbo.stored_file AS f
JOIN dbo.ticket_event AS e ON e.id = f.holder_id
JOIN dbo.ticket_access AS a ON a.ticket_id = e.ticket_id
WHERE f.holder = N'event' AND (e.internal = 0 OR a.can_work = 1)
  AND (
    a.can_work = 1 OR COALESCE(f.mail_part, N'placed') = N'placed'
    OR (f.mail_part = N'quoted' AND e.actor_id = a.person_id)
  )
UNION ALL
SELECT p.id, f.id, IIF(p.role = N'employee', 0, 1), IIF(p.role = N'employee', 0, 1), f.created_at
FROM dbo.stored_file AS f
CROSS JOIN dbo.person AS p
WHERE f.holder = N'album' AND p.active = 1
UNION ALL
SELECT p.id, f.id, IIF(p.id = c.owner_id OR p.role = N'manager', 1, 0), 0, f.created_at
FROM dbo.stored_file AS f
JOIN dbo.canned_reply AS c ON c.id = f.holder_id
CROSS JOIN dbo.person AS p
WHERE f.holder = N'canned' AND p.active = 1 AND p.role <> N'employee'
  AND (c.shared = 1 OR c.owner_id = p.id)
UNION ALL
SELECT p.id, f.id, 0, 0, f.created_at
FROM dbo.stored_file AS f
CROSS JOIN dbo.person AS p
WHERE p.active = 1
  AND (f.holder = N'product' OR (f.holder = N'mail' AND p.role = N'manager'))
UNION ALL
SELECT s.owner_id, f.id, 1, 0, f.created_at
FROM dbo.stored_file AS f
JOIN dbo.signature AS s ON s.id = f.holder_id
WHERE f.holder = N'signature'
UNION ALL
SELECT a.person_id, f.id, a.edits, a.edits, a.visible_from
FROM dbo.stored_file AS f
JOIN dbo.post_access AS a ON a.post_id = f.holder_id
JOIN dbo.post AS s ON s.id = f.holder_id
-- A picture that was taken out before publishing stays with the draft.
WHERE f.holder = N'post'
  AND (
    s.from_ticket = 0 OR a.reads_drafts = 1 OR CHARINDEX(CONCAT(N'/files/', f.id, N'?'), s.body) > 0
  );
