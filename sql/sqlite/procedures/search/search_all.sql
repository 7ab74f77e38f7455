-- Ranks the @most newest matches: the number itself, then those with all words in their subject.
-- A term starts with its zone: s a subject, p what is public, n what is internal, a a post.
WITH wanted AS (
  SELECT value ->> 'word' || iif(value ->> 'isPrefix', '"*', '"') AS ending FROM json_each(@words)
)
SELECT coalesce(group_concat('"s' || ending, ' AND '), '""') AS "@inSubject",
  coalesce(group_concat('"p' || ending, ' AND '), '""') AS "@inPublic",
  coalesce(group_concat('"a' || ending, ' AND '), '""') AS "@inPosts",
  coalesce(group_concat('("p' || ending || ' OR "n' || ending || ')', ' AND '), '""') AS "@anywhere"
FROM wanted;

SELECT json_group_array(queue_id) AS "@queueIds" FROM worked_queue
WHERE person_id = @actorId AND (@queueId IS NULL OR queue_id = @queueId);

SELECT json_group_array(ticket_id) AS "@ownIds" FROM ticket_access
WHERE person_id = @actorId AND works = 0
  AND ticket_id IN (SELECT ticket_id FROM own_ticket WHERE person_id = @actorId)
  AND EXISTS (
    SELECT id FROM queue EXCEPT SELECT queue_id FROM worked_queue WHERE person_id = @actorId
  );

-- Each branch walks the index from its newest end, and stops when it has enough.
WITH matching AS NOT MATERIALIZED (
  SELECT s.rowid AS id, s.search_index AS words, t.stage, t.queue_id
  FROM search_index AS s
  CROSS JOIN ticket AS t ON t.id = s.rowid
  WHERE (@isOpen IS NULL OR (t.stage <> 0) = @isOpen)
    AND (@queueId IS NULL OR t.queue_id = @queueId)
    AND (@categoryId IS NULL OR t.category_id = @categoryId)
    AND (@assigneeId IS NULL OR t.assignee_id = @assigneeId)
),
worked AS NOT MATERIALIZED (
  SELECT * FROM matching
  WHERE @queueIds <> '[]' AND +queue_id IN (SELECT value FROM json_each(@queueIds))
),
own AS NOT MATERIALIZED (
  SELECT * FROM matching WHERE @ownIds <> '[]' AND +id IN (SELECT value FROM json_each(@ownIds))
),
best AS (
  SELECT id, min(tier) AS tier, stage FROM (
    SELECT *, 1 AS tier FROM (
      SELECT id, stage FROM worked WHERE words MATCH @inSubject ORDER BY id DESC LIMIT @most
    )
    UNION ALL SELECT *, 2 FROM (
      SELECT id, stage FROM worked WHERE words MATCH @anywhere ORDER BY id DESC LIMIT @most
    )
    UNION ALL SELECT id, stage, 1 FROM own WHERE words MATCH @inSubject
    UNION ALL SELECT id, stage, 2 FROM own WHERE words MATCH @inPublic
  )
  GROUP BY id
  ORDER BY 2, id DESC
  LIMIT @most
),
numbered AS (
  SELECT ticket_id AS id FROM ticket_access
  WHERE person_id = @actorId
    AND ticket_id = (SELECT coalesce(merged_into_id, id) FROM ticket WHERE id = @number)
)
SELECT json_group_array(id ORDER BY tier, stage = 0, id DESC) AS "@hits"
FROM (
  SELECT id, 0 AS tier, 1 AS stage FROM numbered
  UNION ALL SELECT id, tier, stage FROM best WHERE id NOT IN numbered
);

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
