-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
CREATE PROCEDURE dbo.kept_json_rewrite
  @place nvarchar(30), @hash nvarchar(64), @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.api_call SET answer = @content, request_hash = N''
  WHERE @place = N'answer' AND key_hash = @hash;
  UPDATE dbo.session SET data = @content WHERE @place = N'session' AND id_hash = @hash;

  COMMIT;
END
