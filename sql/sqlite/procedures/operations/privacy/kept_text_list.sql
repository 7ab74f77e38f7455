-- A page of what is kept for a while, or as a setting, in one place. Searches are paged by id.
SELECT * FROM (
  SELECT 0 AS id, key_hash AS row_key, answer AS content FROM api_call
  WHERE @place = 'answer' AND key_hash > @afterKey ORDER BY key_hash LIMIT 50
)
UNION ALL SELECT * FROM (
  SELECT 0, id_hash, data FROM session
  WHERE @place = 'session' AND id_hash > @afterKey AND data LIKE '%"held"%'
  ORDER BY id_hash LIMIT 50
)
UNION ALL SELECT * FROM (
  SELECT 0, token_hash, email FROM link
  WHERE @place = 'link' AND token_hash > @afterKey ORDER BY token_hash LIMIT 500
)
UNION ALL SELECT * FROM (
  SELECT id, '', words FROM missed_search
  WHERE @place = 'search' AND id > @afterId ORDER BY id LIMIT 500
)
UNION ALL SELECT 0, name, value FROM setting
WHERE @place = 'setting' AND name > @afterKey
  AND name IN ('directory-last-sync', 'import', 'mail-wording', 'recurring-tickets', 'rules')
ORDER BY 1, 2;
