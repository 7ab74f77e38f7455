-- Which parts of the site have anything in them.
CREATE PROCEDURE dbo.sections_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT IIF(EXISTS (SELECT 1 FROM dbo.stored_file WHERE holder = N'album'), 1, 0) AS albums,
    IIF(
      EXISTS (
        SELECT 1 FROM dbo.post WHERE blog_id IS NULL AND staff_only = 0 AND published_at IS NOT NULL
      ), 1, 0
    ) AS articles,
    IIF(EXISTS (SELECT 1 FROM dbo.blog), 1, 0) AS blogs,
    IIF(EXISTS (SELECT 1 FROM dbo.product WHERE deleted = 0), 1, 0) AS shop,
    IIF(EXISTS (SELECT 1 FROM dbo.asset), 1, 0) AS assets;
END
