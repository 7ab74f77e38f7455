CREATE PROCEDURE dbo.stamp_get
AS
BEGIN
  SET NOCOUNT ON;

  SELECT stamp FROM dbo.setup;
END
