-- Adds a post when there is no @id. Otherwise it must still be at @version.
CREATE PROCEDURE dbo.post_save
  @actorId int, @id int, @version int, @blogId int, @ticketId int, @title nvarchar(200),
  @category nvarchar(60), @staffOnly bit, @publishedAt datetime2(3), @reviewAt datetime2(3),
  @body nvarchar(max), @plain nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.post_revision SET was_published = 1
  WHERE post_id = @id AND version = @version
    AND EXISTS (SELECT 1 FROM dbo.post WHERE id = @id AND published_at <= @now);

  UPDATE dbo.post
  SET version = version + 1, title = @title, category = @category, staff_only = @staffOnly,
    published_at = @publishedAt, review_at = @reviewAt, body = @body, plain = @plain,
    updated_at = @now
  WHERE id = @id AND version = @version AND EXISTS (
    SELECT 1 FROM dbo.post_access
    WHERE person_id = @actorId AND post_id = @id AND edits = 1 AND visible_from <= @now
  );
  IF @@ROWCOUNT = 0 AND @id IS NOT NULL THROW 50001, 'stale', 1;

  INSERT dbo.post (
    blog_id, ticket_id, version, author_id, title, category, staff_only, published_at, review_at,
    updated_at, body, plain, from_ticket
  )
  SELECT @blogId, @ticketId, 1, @actorId, @title, @category, @staffOnly, @publishedAt, @reviewAt,
    @now, @body, @plain, IIF(@ticketId IS NULL, 0, 1)
  WHERE @id IS NULL;
  DECLARE @postId int = COALESCE(@id, SCOPE_IDENTITY());

  INSERT dbo.post_revision (post_id, version, editor_id, created_at, title, body)
  SELECT id, version, @actorId, @now, title, body FROM dbo.post WHERE id = @postId;

  SELECT @postId AS id;

  COMMIT;
END
