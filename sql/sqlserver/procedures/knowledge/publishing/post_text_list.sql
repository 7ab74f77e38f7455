CREATE PROCEDURE dbo.post_text_list
  @ticketId int, @first int, @last int
AS
BEGIN
  SET NOCOUNT ON;

  WITH chosen AS (
    SELECT * FROM dbo.post WHERE ticket_id = @ticketId
    UNION ALL SELECT * FROM dbo.post WHERE id BETWEEN @first AND @last
  ),
  chosen_revision AS (
    SELECT r.id, p.ticket_id, r.title, r.body,
      IIF(p.published_at IS NULL OR r.version < p.version, N'', N'published') AS item
    FROM dbo.post AS p
    JOIN dbo.post_revision AS r ON r.post_id = p.id
    WHERE p.ticket_id = @ticketId
    UNION ALL SELECT r.id, p.ticket_id, r.title, r.body,
      IIF(p.published_at IS NULL OR r.version < p.version, N'', N'published')
    FROM dbo.post_revision AS r
    JOIN dbo.post AS p ON p.id = r.post_id
    WHERE r.id BETWEEN @first AND @last
  )
  SELECT N'post-title' AS place, id, ticket_id,
    IIF(published_at IS NULL, N'', N'published') AS item, title AS content
  FROM chosen
  UNION ALL SELECT N'post-body', id, ticket_id, IIF(published_at IS NULL, N'', N'published'), body
  FROM chosen
  UNION ALL SELECT N'post-plain', id, ticket_id, IIF(published_at IS NULL, N'', N'published'), plain
  FROM chosen
  UNION ALL SELECT N'post-category', id, ticket_id, N'', category COLLATE Latin1_General_BIN2
  FROM chosen
  UNION ALL SELECT N'revision-title', id, ticket_id, item, title FROM chosen_revision
  UNION ALL SELECT N'revision-body', id, ticket_id, item, body FROM chosen_revision
  UNION ALL SELECT N'post-comment', id, NULL, N'', body
  FROM dbo.post_comment WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'blog-name', id, NULL, N'', name FROM dbo.blog WHERE id BETWEEN @first AND @last
  UNION ALL SELECT N'blog-description', id, NULL, N'', description
  FROM dbo.blog WHERE id BETWEEN @first AND @last;

  SELECT MIN(id) AS id FROM (
    SELECT MIN(id) AS id FROM dbo.post WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.post_revision WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.post_comment WHERE id > @last
    UNION ALL SELECT MIN(id) FROM dbo.blog WHERE id > @last
  ) AS later;
END
