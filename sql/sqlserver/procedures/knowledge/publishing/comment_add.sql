CREATE PROCEDURE dbo.comment_add
  @postId int, @authorId int, @body nvarchar(max), @shown bit, @submission nvarchar(64), @max int,
  @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF (SELECT COUNT(*) FROM dbo.post_comment WHERE post_id = @postId) >= @max
    THROW 50001, 'too-many', 1;

  INSERT dbo.post_comment (post_id, author_id, shown, submission, created_at, body)
  SELECT @postId, @authorId, @shown, @submission, @now, @body
  WHERE NOT EXISTS (SELECT 1 FROM dbo.post_comment WHERE submission = @submission);

  COMMIT;
END
