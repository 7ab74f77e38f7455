CREATE PROCEDURE dbo.person_list
  @word1 nvarchar(200), @word2 nvarchar(200), @word3 nvarchar(200), @role nvarchar(30),
  @active bit, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.id, p.login, p.name, p.role, p.active, p.email, hit.total
  FROM (
    SELECT id, search_key, COUNT(*) OVER () AS total
    FROM dbo.person
    WHERE (@word1 IS NULL OR CHARINDEX(@word1, search_key) > 0)
      AND (@word2 IS NULL OR CHARINDEX(@word2, search_key) > 0)
      AND (@word3 IS NULL OR CHARINDEX(@word3, search_key) > 0)
      AND (@role IS NULL OR role = @role)
      AND (@active IS NULL OR active = @active)
    ORDER BY search_key, id
    OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY
  ) AS hit
  JOIN dbo.person AS p ON p.id = hit.id
  ORDER BY hit.search_key, hit.id;
END
