SELECT e.state, h.name AS holder_name, p.name AS actor_name, e.created_at
FROM asset_event AS e
JOIN person AS p ON p.id = e.actor_id
JOIN person AS me ON me.id = @actorId AND me.role <> 'employee'
LEFT JOIN person AS h ON h.id = e.holder_id
WHERE e.asset_id = @assetId
ORDER BY e.id DESC LIMIT 200;

SELECT t.id, t.subject, t.status_id
FROM ticket_asset AS l
JOIN ticket_access AS a ON a.ticket_id = l.ticket_id AND a.person_id = @actorId
JOIN ticket AS t ON t.id = l.ticket_id
WHERE l.asset_id = @assetId
ORDER BY t.id DESC LIMIT 200;
