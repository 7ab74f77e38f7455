CREATE PROCEDURE dbo.person_list
  @word1 nvarchar(200), @word2 nvarchar(200), @word3 nvarchar(200), @role nvarchar(30),
  @active bit, @outside bit, @department nvarchar(100), @locationId int, @skip int, @take int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT p.id, p.login, p.name, p.role, p.active, p.email, p.phone, p.department, p.title,
    p.location_id, p.outside
  FROM dbo.person AS p
  WHERE p.id IN (
    SELECT id FROM dbo.person
    WHERE id > 1 AND (@word1 IS NULL OR CHARINDEX(@word1, search_key) > 0)
      AND (@word2 IS NULL OR CHARINDEX(@word2, search_key) > 0)
      AND (@word3 IS NULL OR CHARINDEX(@word3, search_key) > 0)
      AND (@role IS NULL OR role = @role) AND (@active IS NULL OR active = @active)
      AND merged_into_id IS NULL AND (@outside IS NULL OR outside = @outside)
      AND (@department IS NULL OR department = @department)
      AND (@locationId IS NULL OR location_id = @locationId)
    ORDER BY search_key
    OFFSET @skip ROWS FETCH NEXT @take ROWS ONLY
  )
  ORDER BY p.search_key;

  SELECT COUNT(*) AS total FROM dbo.person
  WHERE id > 1 AND (@word1 IS NULL OR CHARINDEX(@word1, search_key) > 0)
    AND (@word2 IS NULL OR CHARINDEX(@word2, search_key) > 0)
    AND (@word3 IS NULL OR CHARINDEX(@word3, search_key) > 0)
    AND (@role IS NULL OR role = @role) AND (@active IS NULL OR active = @active)
    AND merged_into_id IS NULL AND (@outside IS NULL OR outside = @outside)
    AND (@department IS NULL OR department = @department)
    AND (@locationId IS NULL OR location_id = @locationId);
END
