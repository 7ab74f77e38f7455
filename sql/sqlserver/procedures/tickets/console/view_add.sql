CREATE PROCEDURE dbo.view_add
  @ownerId int, @name nvarchar(60), @query nvarchar(2000), @shared bit
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.saved_view (owner_id, name, query, shared) VALUES (@ownerId, @name, @query, @shared);
END
