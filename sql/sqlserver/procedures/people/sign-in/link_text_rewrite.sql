-- A link is of no use without its address.
CREATE PROCEDURE dbo.link_text_rewrite
  @rowKey nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  DELETE dbo.link WHERE token_hash = @rowKey;
END
