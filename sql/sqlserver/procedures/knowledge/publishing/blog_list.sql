CREATE PROCEDURE dbo.blog_list
  @id int, @ownerId int, @now datetime2(3), @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT b.id, b.owner_id, b.name, b.description, b.moderated, p.name AS owner_name,
    (SELECT COUNT(*) FROM dbo.post WHERE blog_id = b.id AND published_at <= @now) AS posts,
    COUNT(*) OVER () AS total
  FROM dbo.blog AS b
  JOIN dbo.person AS p ON p.id = b.owner_id
  WHERE (@id IS NULL OR b.id = @id) AND (@ownerId IS NULL OR b.owner_id = @ownerId)
  ORDER BY b.name_key
  OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY;
END
