SELECT id, queue_id, category_id, name, kind, choices, required, visible, active
FROM field
ORDER BY iif(queue_id IS NULL AND category_id IS NULL, 1, 0), id;
