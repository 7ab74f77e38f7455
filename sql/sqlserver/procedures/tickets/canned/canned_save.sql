-- Adds a reply when there is no @id. The pictures that it no longer shows go.
CREATE PROCEDURE dbo.canned_save
  @id int, @ownerId int, @name nvarchar(100), @body nvarchar(max), @html nvarchar(max),
  @statusId int, @priorityId int, @tags nvarchar(500), @claims bit, @shared bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.canned_reply
  SET name = @name, body = @body, html = @html, status_id = @statusId,
    priority_id = @priorityId, tags = @tags, claims = @claims, shared = @shared
  WHERE id = @id;

  INSERT dbo.canned_reply (
    owner_id, name, body, html, status_id, priority_id, tags, claims, shared
  )
  SELECT @ownerId, @name, @body, @html, @statusId, @priorityId, @tags, @claims, @shared
  WHERE @id IS NULL;
  DECLARE @replyId int = COALESCE(@id, CAST(SCOPE_IDENTITY() AS int));

  DELETE dbo.stored_file
  WHERE holder = N'canned' AND holder_id = @id
    AND CHARINDEX(CONCAT(N'<img src="/files/', id, N'?'), COALESCE(@html, N'')) = 0;

  SELECT @replyId AS id;

  COMMIT;
END
