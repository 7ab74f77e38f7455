-- Who may see a file, and who may change it: it goes by what holds the file.
CREATE VIEW file_access
AS
SELECT owner_id AS person_id, id AS file_id, 1 AS edits, 1 AS deletes, created_at AS visible_from
FROM stored_file WHERE holder = 'draft'
UNION ALL
SELECT a.person_id, f.id, iif(a.can_work = 1 OR f.owner_id = a.person_id, 1, 0), a.can_work, f.created_at
FROM stored_file AS f
JOIN ticket_event AS e ON e.id = f.holder_id
JOIN ticket_access AS a ON a.ticket_id = e.ticket_id
WHERE f.holder = 'event' AND (e.internal = 0 OR a.can_work = 1)
  AND (
    a.can_work = 1 OR COALESCE(f.mail_part, 'placed') = 'placed'
    OR (f.mail_part = 'quoted' AND e.actor_id = a.person_id)
  )
UNION ALL
SELECT p.id, f.id, iif(p.role = 'employee', 0, 1), iif(p.role = 'employee', 0, 1), f.created_at
FROM stored_file AS f
CROSS JOIN person AS p
WHERE f.holder = 'album' AND p.active = 1
UNION ALL
SELECT p.id, f.id, iif(p.id = c.owner_id OR p.role = 'manager', 1, 0), 0, f.created_at
FROM stored_file AS f
JOIN canned_reply AS c ON c.id = f.holder_id
CROSS JOIN person AS p
WHERE f.holder = 'canned' AND p.active = 1 AND p.role <> 'employee'
  AND (c.shared = 1 OR c.owner_id = p.id)
UNION ALL
SELECT p.id, f.id, 0, 0, f.created_at
FROM stored_file AS f
CROSS JOIN person AS p
WHERE p.active = 1
  AND (f.holder = 'product' OR (f.holder = 'mail' AND p.role = 'manager'))
UNION ALL
SELECT s.owner_id, f.id, 1, 0, f.created_at
FROM stored_file AS f
JOIN signature AS s ON s.id = f.holder_id
WHERE f.holder = 'signature'
UNION ALL
SELECT a.person_id, f.id, a.edits, a.edits, a.visible_from
FROM stored_file AS f
JOIN post_access AS a ON a.post_id = f.holder_id
JOIN post AS s ON s.id = f.holder_id
-- A picture that was taken out before publishing stays with the draft.
WHERE f.holder = 'post'
  AND (s.from_ticket = 0 OR a.reads_drafts = 1 OR instr(s.body, '/files/' || f.id || '?') > 0);
