-- Ranks the @maxHits newest matches in the actor's queues, and as many of their own tickets elsewhere:
-- the number itself, then those with all words in their subject.
-- A term starts with its volume (# here) and its zone: s a subject, p what is public, n what is
-- internal, a a post.
WITH wanted AS (
  SELECT value ->> 'word' || iif(value ->> 'isPrefix', '"*', '"') AS ending FROM json_each(@words)
),
-- Of several words, a code or the longest is probably the rarest. A volume without it is passed by.
rarest AS (
  SELECT ending FROM wanted WHERE json_array_length(@words) > 1
  ORDER BY ending GLOB '*[0-9]*' DESC, length(ending) DESC LIMIT 1
)
SELECT coalesce(group_concat('"#s' || ending, ' AND '), '""') AS "@inSubject",
  coalesce(group_concat('"0a' || ending, ' AND '), '""') AS "@inPosts",
  coalesce(group_concat('("#p' || ending || ' OR "#n' || ending || ')', ' AND '), '""')
    AS "@anywhere",
  (SELECT json_array('"#s' || ending, '"#p' || ending || ' OR "#n' || ending) FROM rarest)
    AS "@rarest",
  (
    SELECT json_group_array(queue_id) FROM worked_queue
    WHERE person_id = @actorId AND (@queueId IS NULL OR queue_id = @queueId)
  ) AS "@queueIds",
  EXISTS (
    SELECT id FROM queue EXCEPT SELECT queue_id FROM worked_queue WHERE person_id = @actorId
  ) AS "@hasOthers"
FROM wanted;

WITH RECURSIVE volumes (volume) AS (
  SELECT volume_of(max(id)) FROM ticket
  UNION ALL SELECT volume - 1 FROM volumes WHERE volume > 0
),
filtered AS NOT MATERIALIZED (
  SELECT id, stage, queue_id FROM ticket
  WHERE (@isOpen IS NULL OR (stage <> 0) = @isOpen)
    AND (@queueId IS NULL OR queue_id = @queueId)
    AND (@categoryId IS NULL OR category_id = @categoryId)
    AND (@assigneeId IS NULL OR assignee_id = @assigneeId)
),
-- The nested loops give the newest first, and open no more volumes than a LIMIT needs.
worked AS NOT MATERIALIZED (
  SELECT t.id, t.stage, asked.key + 1 AS tier
  FROM json_each(json_array(@inSubject, @anywhere)) AS asked
  CROSS JOIN volumes
  CROSS JOIN json_each(
    iif(
      @rarest IS NULL OR EXISTS (
        SELECT 1 FROM search_index(replace(@rarest ->> asked.key, '#', volumes.volume))
      ),
      (
        SELECT json_group_array(id) FROM (
          SELECT rowid AS id FROM search_index(replace(asked.value, '#', volumes.volume))
          ORDER BY rowid DESC
        )
      ),
      NULL
    )
  ) AS hit
  CROSS JOIN filtered AS t ON t.id = hit.value
  WHERE @queueIds <> '[]' AND +t.queue_id IN (SELECT value FROM json_each(@queueIds))
),
-- A person's own tickets in other queues are few, so their terms are simply read.
own AS MATERIALIZED (
  SELECT t.id, t.stage, (
    SELECT min(zone.key + 1) FROM json_each('["s", "p"]') AS zone
    WHERE NOT EXISTS (
      SELECT 1 FROM json_each(@words) AS w
      WHERE instr(
        s.terms || ' ', ' ' || volume_of(t.id) || zone.value || (w.value ->> 'word')
        || iif(w.value ->> 'isPrefix', '', ' ')
      ) = 0
    )
  ) AS tier
  FROM (
    SELECT DISTINCT ticket_id FROM own_ticket
    WHERE person_id = @actorId AND @hasOthers AND @words <> '[]'
  ) AS o
  CROSS JOIN filtered AS t ON t.id = o.ticket_id
  CROSS JOIN ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId AND a.can_work = 0
  CROSS JOIN search_index AS s ON s.rowid = t.id
),
in_subject AS MATERIALIZED (SELECT * FROM worked WHERE tier = 1 LIMIT @maxHits),
best AS (
  SELECT * FROM (
    SELECT * FROM in_subject
    UNION ALL SELECT * FROM worked WHERE tier = 2 AND +id NOT IN (SELECT id FROM in_subject)
    LIMIT @maxHits
  )
  UNION ALL
  SELECT * FROM (SELECT * FROM own WHERE tier IS NOT NULL ORDER BY tier, id DESC LIMIT @maxHits)
),
numbered AS (
  SELECT ticket_id AS id FROM ticket_access
  WHERE person_id = @actorId
    AND ticket_id = (SELECT coalesce(merged_into_id, id) FROM ticket WHERE id = @number)
)
SELECT json_group_array(id) AS "@hits" FROM (
  SELECT id FROM (
    SELECT id, 1 AS stage, 0 AS tier FROM numbered
    UNION ALL SELECT * FROM best WHERE +id IS NOT (SELECT id FROM numbered)
  )
  ORDER BY 2 * tier + (stage = 0), -id
)
OPTION (RECOMPILE);

SELECT json_group_array(value) AS "@page"
FROM (SELECT value FROM json_each(@hits) LIMIT @take OFFSET @skip);

SELECT json_array_length(@hits) AS total;

SELECT t.id, t.subject, t.contact_name, t.status_id, t.created_at
FROM json_each(@page) AS page
CROSS JOIN ticket AS t ON t.id = page.value
ORDER BY page.key;

SELECT e.ticket_id, e.internal, substr(e.body, 1, 20000) AS body
FROM json_each(@page) AS page
CROSS JOIN visible_event AS e ON e.ticket_id = page.value AND e.person_id = @actorId
WHERE e.body IS NOT NULL
LIMIT 500;

SELECT s.id, s.blog_id, s.title, substr(s.plain, 1, 20000) AS body
FROM post AS s
JOIN post_access AS a ON a.post_id = s.id AND a.person_id = @actorId AND a.visible_from <= @now
WHERE @skip = 0 AND s.id IN (
  SELECT -rowid FROM search_index WHERE search_index MATCH @inPosts
)
ORDER BY iif(s.blog_id IS NULL, 0, 1), s.id DESC LIMIT 20;
