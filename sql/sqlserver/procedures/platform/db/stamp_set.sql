CREATE PROCEDURE dbo.stamp_set
  @stamp int
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.setup SET stamp = @stamp;
END
