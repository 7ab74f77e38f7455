SELECT id, owner_id, name, query, shared FROM saved_view ORDER BY id;
