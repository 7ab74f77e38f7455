-- Which parts of the site have anything in them.
CREATE PROCEDURE dbo.sections_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT IIF(EXISTS (SELECT 1 FROM dbo.stored_file WHERE holder = N'album'), 1, 0) AS albums;
END
