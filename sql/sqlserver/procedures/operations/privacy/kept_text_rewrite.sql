-- An answer stays, so that a retry still does nothing. Its request's digest is of the old words.
CREATE PROCEDURE dbo.kept_text_rewrite
  @place nvarchar(30), @id int, @rowKey nvarchar(100), @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  IF @place = N'answer'
    UPDATE dbo.api_call SET answer = @content, request_hash = N'' WHERE key_hash = @rowKey;
  IF @place = N'session' UPDATE dbo.session SET data = @content WHERE id_hash = @rowKey;
  IF @place = N'setting' UPDATE dbo.setting SET value = @content WHERE name = @rowKey;
  IF @place = N'link' DELETE dbo.link WHERE token_hash = @rowKey;
  IF @place = N'search' DELETE dbo.missed_search WHERE id = @id;

  COMMIT;
END
