CREATE PROCEDURE dbo.post_vote_set
  @postId int, @personId int, @helpful bit, @solvedAt datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.post_vote SET helpful = @helpful, solved_at = COALESCE(@solvedAt, solved_at)
  WHERE post_id = @postId AND person_id = @personId;

  INSERT dbo.post_vote (post_id, person_id, helpful, solved_at)
  SELECT @postId, @personId, @helpful, @solvedAt
  WHERE NOT EXISTS (SELECT 1 FROM dbo.post_vote WHERE post_id = @postId AND person_id = @personId);

  COMMIT;
END
