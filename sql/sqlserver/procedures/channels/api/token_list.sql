CREATE PROCEDURE dbo.token_list
  @personId int
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, name, read_only, created_at FROM dbo.api_token WHERE person_id = @personId ORDER BY id;
END
