CREATE PROCEDURE dbo.audit_add
  @actorId int, @kind nvarchar(30), @data nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.audit_entry (actor_id, kind, data, summary, detail, created_at)
  VALUES (@actorId, @kind, @data, N'', N'', @now);
END
