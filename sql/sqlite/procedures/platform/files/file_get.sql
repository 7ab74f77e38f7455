SELECT f.id, f.name, f.size, f.format, f.width, f.height, f.pages, f.original_width, f.scan,
  f.original_height, f.threat, f.stored_as, f.holder, f.holder_id,
  f.title, f.description, a.edits, a.deletes, e.ticket_id, COALESCE(e.internal, 0) AS internal
FROM file_access AS a
JOIN stored_file AS f ON f.id = a.file_id
LEFT JOIN ticket_event AS e ON f.holder = 'event' AND e.id = f.holder_id
WHERE a.person_id = @actorId AND a.file_id = @fileId
  AND (f.holder <> 'post' OR a.visible_from <= @now);
