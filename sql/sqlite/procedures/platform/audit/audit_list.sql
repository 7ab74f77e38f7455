SELECT p.name AS actor_name, a.kind, a.data, a.summary, a.detail, a.created_at
FROM audit_entry AS a
LEFT JOIN person AS p ON p.id = a.actor_id
ORDER BY a.id DESC
LIMIT @take OFFSET @skip;

SELECT COUNT(*) AS total FROM audit_entry;
