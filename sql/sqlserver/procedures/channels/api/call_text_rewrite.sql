-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
CREATE PROCEDURE dbo.call_text_rewrite
  @rowKey nvarchar(100), @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.api_call SET answer = @content, request_hash = N'' WHERE key_hash = @rowKey;
END
