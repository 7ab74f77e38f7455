CREATE PROCEDURE dbo.audit_add
  @actorId int, @summary nvarchar(400), @detail nvarchar(max), @now datetime2(3)
AS
BEGIN
  SET NOCOUNT ON;

  INSERT dbo.audit_entry (actor_id, summary, detail, created_at)
  VALUES (@actorId, @summary, @detail, @now);
END
