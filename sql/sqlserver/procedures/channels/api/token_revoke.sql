CREATE PROCEDURE dbo.token_revoke
  @personId int, @id int
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.api_token WHERE id = @id AND person_id = @personId;
END
