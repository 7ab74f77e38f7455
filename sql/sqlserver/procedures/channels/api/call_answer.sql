CREATE PROCEDURE dbo.call_answer
  @keyHash nvarchar(64), @answer nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.api_call SET answer = @answer WHERE key_hash = @keyHash;
END
