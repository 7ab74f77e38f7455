SELECT id, owner_id, name, body, html, status_id, priority_id, tags, claims, shared
FROM canned_reply
ORDER BY id;
