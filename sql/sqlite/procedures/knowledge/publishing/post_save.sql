-- Adds a post when there is no @id. Otherwise it must still be at @version.
UPDATE post_revision SET was_published = 1
WHERE post_id = @id AND version = @version
  AND EXISTS (SELECT 1 FROM post WHERE id = @id AND published_at <= @now);

UPDATE post
SET version = version + 1, title = @title, category = @category, staff_only = @staffOnly,
  published_at = @publishedAt, review_at = @reviewAt, body = @body, plain = @plain,
  updated_at = @now
WHERE id = @id AND version = @version AND EXISTS (
  SELECT 1 FROM post_access
  WHERE person_id = @actorId AND post_id = @id AND edits = 1 AND visible_from <= @now
);
SELECT refuse('stale') WHERE changes() = 0 AND @id IS NOT NULL;

INSERT INTO post (
  blog_id, ticket_id, version, author_id, title, category, staff_only, published_at, review_at,
  updated_at, body, plain, from_ticket
)
SELECT @blogId, @ticketId, 1, @actorId, @title, @category, @staffOnly, @publishedAt, @reviewAt,
  @now, @body, @plain, iif(@ticketId IS NULL, 0, 1)
WHERE @id IS NULL;
SELECT COALESCE(@id, last_insert_rowid()) AS "@postId";

INSERT INTO post_revision (post_id, version, editor_id, created_at, title, body)
SELECT id, version, @actorId, @now, title, body FROM post WHERE id = @postId;

SELECT @postId AS id;
