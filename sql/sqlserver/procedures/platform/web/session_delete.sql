CREATE PROCEDURE dbo.session_delete
  @idHash nvarchar(64)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.session WHERE id_hash = @idHash;
END
