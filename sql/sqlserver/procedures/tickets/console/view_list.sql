CREATE PROCEDURE dbo.view_list
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, owner_id, name, query, shared FROM dbo.saved_view ORDER BY id;
END
