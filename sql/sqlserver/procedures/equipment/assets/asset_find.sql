-- What a label tells anyone who reads it.
CREATE PROCEDURE dbo.asset_find
  @tagKey nvarchar(180)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT id, tag, model FROM dbo.asset WHERE tag_key = @tagKey;
END
