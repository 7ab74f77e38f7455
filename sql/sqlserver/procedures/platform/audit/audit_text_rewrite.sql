CREATE PROCEDURE dbo.audit_text_rewrite
  @place nvarchar(30), @id int, @content nvarchar(max)
AS
BEGIN
  SET NOCOUNT ON;

  IF @place = N'audit-data' UPDATE dbo.audit_entry SET data = @content WHERE id = @id;
  IF @place = N'audit-summary' UPDATE dbo.audit_entry SET summary = @content WHERE id = @id;
  IF @place = N'audit-detail' UPDATE dbo.audit_entry SET detail = @content WHERE id = @id;
END
