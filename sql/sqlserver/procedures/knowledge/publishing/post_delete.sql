-- One post, or a blog with all of its own.
CREATE PROCEDURE dbo.post_delete
  @postId int, @blogId int
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.search_term
  WHERE document_id IN (SELECT -id FROM dbo.post WHERE id = @postId OR blog_id = @blogId);
  DELETE dbo.post_comment
  WHERE post_id IN (SELECT id FROM dbo.post WHERE id = @postId OR blog_id = @blogId);
  DELETE dbo.post_revision
  WHERE post_id IN (SELECT id FROM dbo.post WHERE id = @postId OR blog_id = @blogId);
  DELETE dbo.post_vote WHERE post_id = @postId;
  DELETE dbo.post WHERE id = @postId OR blog_id = @blogId;
  DELETE dbo.blog WHERE id = @blogId;

  COMMIT;
END
