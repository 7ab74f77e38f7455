-- Ranks the @maxHits newest matches in the actor's queues, and as many of their own tickets elsewhere:
-- the number itself, then those with all words in their subject.
-- A term starts with its zone: s a subject, p what is public, n what is internal, a a post.
CREATE PROCEDURE dbo.search_all
  @actorId int, @words dbo.word_list READONLY, @number int, @isOpen bit, @queueId int,
  @categoryId int, @assigneeId int, @maxHits int, @now datetime2(3), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  DECLARE @wanted dbo.word_list;
  INSERT @wanted SELECT * FROM @words;
  DECLARE @count int = (SELECT COUNT(*) FROM @wanted);
  DECLARE @patterns TABLE (
    word nvarchar(40) COLLATE Latin1_General_BIN2, zone nchar(1),
    pattern nvarchar(42) COLLATE Latin1_General_BIN2
  );
  INSERT @patterns (word, zone, pattern)
  SELECT w.word, z.zone, z.zone + w.word + IIF(w.is_prefix = 1, N'%', N'')
  FROM @wanted AS w
  CROSS JOIN (VALUES (N's'), (N'p'), (N'n')) AS z (zone);

  DECLARE @found TABLE (id int PRIMARY KEY, tier int NOT NULL, stage int NOT NULL);
  DECLARE @volume int = (
    SELECT MAX(volume) FROM dbo.search_term
    WHERE EXISTS (SELECT 1 FROM dbo.worked_queue WHERE person_id = @actorId)
  );
  DECLARE @subjectsOnly bit = 0;

  -- From the newest volume back. Once there are enough, only a match in a subject can displace one.
  WHILE @volume >= 0 AND (SELECT COUNT(*) FROM @found WHERE tier = 1) < @maxHits
  BEGIN
    -- A volume that lacks one of the words is passed by.
    IF @count = (
      SELECT COUNT(DISTINCT p.word) FROM @patterns AS p
      WHERE (p.zone = N's' OR @subjectsOnly = 0) AND EXISTS (
        SELECT 1 FROM dbo.search_term AS s WHERE s.volume = @volume AND s.term LIKE p.pattern
      )
    )
    INSERT @found (id, tier, stage)
    SELECT TOP (@maxHits) t.id, m.tier, t.stage
    FROM (
      SELECT s.document_id,
        IIF(COUNT(DISTINCT IIF(p.zone = N's', p.word, NULL)) = @count, 1, 2) AS tier
      FROM @patterns AS p
      JOIN dbo.search_term AS s ON s.volume = @volume AND s.term LIKE p.pattern
      WHERE p.zone = N's' OR @subjectsOnly = 0
      GROUP BY s.document_id
      HAVING COUNT(DISTINCT p.word) = @count
    ) AS m
    JOIN dbo.ticket AS t ON t.id = m.document_id
    WHERE t.queue_id IN (SELECT queue_id FROM dbo.worked_queue WHERE person_id = @actorId)
      AND (@isOpen IS NULL OR IIF(t.stage = 0, 0, 1) = @isOpen)
      AND (@queueId IS NULL OR t.queue_id = @queueId)
      AND (@categoryId IS NULL OR t.category_id = @categoryId)
      AND (@assigneeId IS NULL OR t.assignee_id = @assigneeId)
    ORDER BY m.tier, t.id DESC;

    IF (SELECT COUNT(*) FROM @found) >= @maxHits SET @subjectsOnly = 1;
    SET @volume = @volume - 1;
  END;

  DECLARE @hits TABLE (id int PRIMARY KEY, tier int NOT NULL, stage int NOT NULL);
  INSERT @hits (id, tier, stage)
  SELECT TOP (@maxHits) id, tier, stage FROM @found ORDER BY tier, id DESC;

  -- A person's own tickets in other queues are few, so their terms are simply read.
  INSERT @hits (id, tier, stage)
  SELECT TOP (@maxHits) t.id,
    IIF(COUNT(DISTINCT IIF(p.zone = N's', p.word, NULL)) = @count, 1, 2) AS tier, t.stage
  FROM dbo.ticket AS t
  JOIN dbo.ticket_access AS a ON a.ticket_id = t.id AND a.person_id = @actorId AND a.can_work = 0
  JOIN dbo.search_term AS s ON s.document_id = t.id
  JOIN @patterns AS p ON p.zone <> N'n' AND s.term LIKE p.pattern
  WHERE t.id IN (SELECT ticket_id FROM dbo.own_ticket WHERE person_id = @actorId)
    AND (@isOpen IS NULL OR IIF(t.stage = 0, 0, 1) = @isOpen)
    AND (@queueId IS NULL OR t.queue_id = @queueId)
    AND (@categoryId IS NULL OR t.category_id = @categoryId)
    AND (@assigneeId IS NULL OR t.assignee_id = @assigneeId)
  GROUP BY t.id, t.stage
  HAVING COUNT(DISTINCT p.word) = @count
  ORDER BY tier, t.id DESC;

  DECLARE @numbered int = (
    SELECT a.ticket_id FROM dbo.ticket_access AS a
    WHERE a.person_id = @actorId
      AND a.ticket_id = (SELECT COALESCE(merged_into_id, id) FROM dbo.ticket WHERE id = @number)
  );
  DELETE @hits WHERE id = @numbered;
  INSERT @hits (id, tier, stage) SELECT @numbered, 0, 1 WHERE @numbered IS NOT NULL;

  DECLARE @page TABLE (place int PRIMARY KEY, id int NOT NULL);
  INSERT @page (place, id)
  SELECT place, id FROM (
    SELECT id, ROW_NUMBER() OVER (ORDER BY tier, IIF(stage = 0, 1, 0), id DESC) AS place FROM @hits
  ) AS ordered
  WHERE place > @skip AND place <= @skip + @take;

  SELECT COUNT(*) AS total FROM @hits;

  SELECT t.id, t.subject, t.contact_name, t.status_id, t.created_at
  FROM @page AS page
  JOIN dbo.ticket AS t ON t.id = page.id
  ORDER BY page.place;

  SELECT TOP (500) e.ticket_id, e.internal, LEFT(e.body, 20000) AS body
  FROM @page AS page
  JOIN dbo.visible_event AS e ON e.ticket_id = page.id AND e.person_id = @actorId
  WHERE e.body IS NOT NULL
  ORDER BY page.place, e.created_at;

  SELECT TOP (20) s.id, s.blog_id, s.title, LEFT(s.plain, 20000) AS body
  FROM dbo.post AS s
  JOIN dbo.post_access AS a ON a.post_id = s.id AND a.person_id = @actorId
    AND a.visible_from <= @now
  WHERE @skip = 0 AND s.id IN (
    SELECT -t.document_id FROM @wanted AS w
    JOIN dbo.search_term AS t
      ON t.volume = 0 AND t.term LIKE N'a' + w.word + IIF(w.is_prefix = 1, N'%', N'')
    GROUP BY t.document_id
    HAVING COUNT(DISTINCT w.word) = @count
  )
  ORDER BY IIF(s.blog_id IS NULL, 0, 1), s.id DESC;
END
