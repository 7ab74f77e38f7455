-- Adds a reply when there is no @id.
CREATE PROCEDURE dbo.canned_save
  @id int, @ownerId int, @name nvarchar(100), @body nvarchar(max), @statusId int, @priorityId int,
  @tags nvarchar(500), @claims bit, @shared bit
AS
BEGIN
  SET NOCOUNT ON;
  SET XACT_ABORT ON;
  BEGIN TRANSACTION;

  UPDATE dbo.canned_reply
  SET name = @name, body = @body, status_id = @statusId, priority_id = @priorityId, tags = @tags,
    claims = @claims, shared = @shared
  WHERE id = @id;

  INSERT dbo.canned_reply (owner_id, name, body, status_id, priority_id, tags, claims, shared)
  SELECT @ownerId, @name, @body, @statusId, @priorityId, @tags, @claims, @shared WHERE @id IS NULL;

  COMMIT;
END
