CREATE PROCEDURE dbo.person_audit_blank
  @id int, @kind nvarchar(30), @data nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  UPDATE dbo.audit_entry SET kind = @kind, data = @data WHERE id = @id;
END
