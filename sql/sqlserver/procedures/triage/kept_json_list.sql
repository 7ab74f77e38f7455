-- What is kept for a while as JSON: the API's answers that hold @clue, and the sessions that hold
-- an unsent form of the page @path.
CREATE PROCEDURE dbo.kept_json_list
  @clue nvarchar(100), @path nvarchar(100)
AS
BEGIN
  SET NOCOUNT ON;

  SELECT N'answer' AS place, key_hash AS hash, answer AS content FROM dbo.api_call
  WHERE @clue IS NULL OR CHARINDEX(@clue, answer) > 0
  UNION ALL SELECT N'session', id_hash, data FROM dbo.session
  WHERE CHARINDEX(@path + N'"', data) > 0 OR CHARINDEX(@path + N'?', data) > 0;
END
