-- An employee sees what they hold, and what a ticket of theirs is about.
SELECT a.id, a.version, a.tag, a.type, a.model, a.serial, a.holder_id, a.location_id, a.state,
  a.warranty_end, h.name AS holder_name, h.login AS holder_login, h.active AS holder_active,
  COUNT(*) OVER () AS total
FROM asset AS a
JOIN person AS me ON me.id = @actorId
LEFT JOIN person AS h ON h.id = a.holder_id
WHERE (me.role <> 'employee' OR a.holder_id = @actorId OR @ticketId IS NOT NULL)
  AND (@id IS NULL OR a.id = @id)
  AND (@holderId IS NULL OR a.holder_id = @holderId) AND (@state IS NULL OR a.state = @state)
  AND (@toReturn IS NULL OR h.active = 0) AND (@afterId IS NULL OR a.id > @afterId)
  AND (
    @ticketId IS NULL OR a.id IN (
      SELECT l.asset_id FROM ticket_asset AS l
      JOIN ticket_access AS x ON x.ticket_id = l.ticket_id AND x.person_id = @actorId
      WHERE l.ticket_id = @ticketId
    )
  )
  AND (@word1 IS NULL OR instr(a.search_key || COALESCE(h.search_key, ''), @word1) > 0)
  AND (@word2 IS NULL OR instr(a.search_key || COALESCE(h.search_key, ''), @word2) > 0)
  AND (@word3 IS NULL OR instr(a.search_key || COALESCE(h.search_key, ''), @word3) > 0)
ORDER BY iif(@afterId IS NULL, 0, a.id), a.tag_key
LIMIT @take OFFSET @skip;
