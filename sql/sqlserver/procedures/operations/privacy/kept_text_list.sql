-- A page of what is kept for a while, or as a setting, in one place. Searches are paged by id.
CREATE PROCEDURE dbo.kept_text_list
  @place nvarchar(30), @afterId int, @afterKey nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'answer'
    SELECT TOP (50) 0 AS id, key_hash AS row_key, answer AS content FROM dbo.api_call
    WHERE key_hash > @afterKey ORDER BY key_hash;
  IF @place = N'session'
    SELECT TOP (50) 0 AS id, id_hash AS row_key, data AS content FROM dbo.session
    WHERE id_hash > @afterKey AND data LIKE N'%"held"%' ORDER BY id_hash;
  IF @place = N'link'
    SELECT TOP (500) 0 AS id, token_hash AS row_key, email AS content FROM dbo.link
    WHERE token_hash > @afterKey ORDER BY token_hash;
  IF @place = N'search'
    SELECT TOP (500) id, N'' AS row_key, words AS content FROM dbo.missed_search
    WHERE id > @afterId ORDER BY id;
  IF @place = N'setting'
    SELECT 0 AS id, name AS row_key, value AS content FROM dbo.setting
    WHERE name > @afterKey
      AND name IN (
        N'directory-last-sync', N'import', N'mail-wording', N'recurring-tickets', N'rules'
      )
    ORDER BY name;
END
