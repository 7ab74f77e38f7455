-- The names in one folder of the store.
CREATE PROCEDURE dbo.file_list_stored
  @folder nvarchar(2)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT stored_as FROM dbo.stored_file
  WHERE stored_as >= @folder AND stored_as < CONCAT(@folder, N'z');
END
