-- Shows or hides a comment, and without @shown deletes it.
CREATE PROCEDURE dbo.comment_moderate
  @postId int, @commentId int, @shown bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  DELETE dbo.post_comment WHERE id = @commentId AND post_id = @postId AND @shown IS NULL;
  UPDATE dbo.post_comment SET shown = @shown WHERE id = @commentId AND post_id = @postId;

  COMMIT;
END
