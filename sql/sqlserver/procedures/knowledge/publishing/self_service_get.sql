CREATE PROCEDURE dbo.self_service_get
  @actorId int, @from datetime2(3), @before datetime2(3), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT s.id, s.title, COUNT(*) AS total
  FROM dbo.post_vote AS v
  JOIN dbo.post AS s ON s.id = v.post_id
  JOIN dbo.post_access AS a ON a.post_id = s.id AND a.person_id = @actorId AND a.visible_from <= @now
  WHERE v.solved_at >= @from AND v.solved_at < @before
  GROUP BY s.id, s.title
  ORDER BY COUNT(*) DESC, s.id;

  SELECT TOP (30) words, COUNT(*) AS total FROM dbo.missed_search
  WHERE created_at >= @from AND created_at < @before
  GROUP BY words
  ORDER BY COUNT(*) DESC, words;
END
